import Helper from '@ember/component/helper';
import { service } from '@ember/service';
import type { Identifier, SoundProxy, Stereo } from '../../index';
import type { TemplateArgs, SoundOptions } from './options';
import { AutoLoader } from './auto-loader';

/** An object, or with `key=` one of its values. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- templates cannot narrow `unknown`
export type KeyedValue = any;

/** The base of every helper about one sound. A helper tracks only that sound. */
export abstract class SoundHelper<Return, Named = object> extends Helper<{
  Args: TemplateArgs<Named>;
  Return: Return;
}> {
  @service declare protected stereo: Stereo;

  /** The named arguments that mean something else here than they do as options of `play`. */
  protected static readonly ownNames: readonly string[] = [];

  #loader: AutoLoader | undefined;

  protected abstract read(
    proxy: SoundProxy,
    named: TemplateArgs<Named>['Named'],
    identifier: Identifier,
  ): Return;

  override compute([identifier]: [Identifier?], named: TemplateArgs<Named>['Named']): Return {
    if (identifier && (named as SoundOptions).load) {
      this.#loader ??= new AutoLoader(this, this.stereo);
      this.#loader.load(identifier, named, (this.constructor as typeof SoundHelper).ownNames);
    }
    return this.read(this.stereo.soundProxy(identifier), named, identifier);
  }
}
