// Ember's class helper and ember-modifier's class, without their weight: a page may hold ten thousand.
import { setOwner } from '@ember/application';
import type EmberHelper from '@ember/component/helper';
import { destroy } from '@ember/destroyable';
import { capabilities as helperCapabilities, setHelperManager } from '@ember/helper';
import { capabilities as modifierCapabilities, setModifierManager } from '@ember/modifier';
import type Owner from '@ember/owner';
import type ClassModifier from 'ember-modifier';

interface Args {
  positional: readonly unknown[];
  named: object;
}

interface Instance {
  compute(positional: readonly unknown[], named: object): unknown;
  modify(element: Element, positional: readonly unknown[], named: object): void;
}

interface Bucket {
  instance: Instance;
  args: Args;
  element?: Element;
}

const creator =
  (owner: Owner | undefined) =>
  (Class: unknown, args: Args): Bucket => {
    const instance = new (Class as new () => Instance)();
    setOwner(instance, owner!);
    return { instance, args };
  };

const modify = ({ instance, element, args }: Bucket): void =>
  instance.modify(element!, args.positional, args.named);

export const Helper = (setHelperManager as (manager: unknown, definition: object) => object)(
  (owner: Owner | undefined) => ({
    capabilities: helperCapabilities('3.23', { hasValue: true, hasDestroyable: true }),
    createHelper: creator(owner),
    getValue: ({ instance, args }: Bucket) => instance.compute(args.positional, args.named),
    getDestroyable: ({ instance }: Bucket) => instance,
  }),
  class {},
) as unknown as typeof EmberHelper;

export const Modifier = setModifierManager(
  (owner) => ({
    capabilities: modifierCapabilities('3.22'),
    createModifier: creator(owner),
    installModifier: (bucket: Bucket, element: Element) =>
      modify(Object.assign(bucket, { element })),
    updateModifier: modify,
    destroyModifier: ({ instance }: Bucket) => destroy(instance),
  }),
  class {},
) as unknown as typeof ClassModifier;
