import { getOwner } from '@ember/application';
import { assert } from '@ember/debug';
import { isDestroying, registerDestructor } from '@ember/destroyable';
import { waitForPromise } from '@ember/test-waiters';
import type Stereo from '../../services/stereo';
import type { Identifier } from '../formats/identifier';
import type { Entry } from '../loading/entries';
import type { Request } from '../loading/request';
import { SoundProxy } from '../playback/sound-proxy';
import type { LoadOptions } from '../types';
import { Helper } from './managers';

export interface SoundOptions extends LoadOptions {
  /** Load the sound on render. Without it, rendering sends no request. */
  load?: boolean;
}

export interface SoundArgs<Named = object> {
  Positional: [identifier?: Identifier];
  Named: SoundOptions & Named;
}

export const stereoOf = (owned: object): Stereo => getOwner(owned)!.lookup('service:stereo');

/** In a template, errors show through `sound-is-errored`, so they are silenced unless asked for. */
export function loadOptions({
  metadata,
  position,
  useConnections,
  xhr,
  live,
  silenceErrors = true,
}: LoadOptions): LoadOptions {
  const given = Object.entries({ metadata, position, useConnections, xhr, live, silenceErrors });
  return Object.fromEntries(given.filter(([, value]) => value !== undefined));
}

export function assertOneOf(name: string, value: unknown, valid: string[]): void {
  assert(
    `Unknown ${name} "${String(value)}". The valid ones are: ${valid.join(', ')}`,
    !value || valid.includes(value as string),
  );
}

const preloads = new WeakMap<
  object,
  { identifier?: Identifier; entries?: Entry[]; request?: Request }
>();

function preload(user: object, stereo: Stereo, identifier: Identifier, named: SoundOptions): void {
  if (!preloads.has(user)) registerDestructor(user, () => preloads.get(user)!.request?.cancel());
  const last = preloads.get(user) ?? {};
  const entries = stereo.soundCache.entries.of(identifier);
  const isSame =
    last.identifier === identifier ||
    (last.entries?.length === entries.length &&
      entries.every((entry, n) => entry === last.entries![n]));
  if (isSame) return;
  const next = { identifier, entries, request: last.request };
  // A position here would move a sound that is playing, only because something rendered.
  const options = { ...loadOptions(named), position: undefined, silenceErrors: true };
  preloads.set(user, next);
  // Loading changes tracked state, which has to wait until this render is over.
  void waitForPromise(Promise.resolve()).then(() => {
    next.request?.cancel();
    if (entries.length && !isDestroying(user))
      next.request = stereo._playback.load(identifier, options);
  });
}

/** What a helper or a modifier reads its sound from. It depends on that sound alone. */
export function follow(user: object, identifier: Identifier, named: SoundOptions): SoundProxy {
  const stereo = stereoOf(user);
  if (named.load && identifier) preload(user, stereo, identifier, named);
  return new SoundProxy(stereo.soundCache, identifier);
}

/** The base of every helper about one sound. */
export abstract class SoundHelper<Return, Named = object> extends Helper<{
  Args: SoundArgs<Named>;
  Return: Return;
}> {
  protected abstract read(proxy: SoundProxy, named: SoundOptions & Named): Return;

  override compute([identifier]: [Identifier?], named: SoundOptions & Named): Return {
    return this.read(follow(this, identifier, named), named);
  }
}

/** The base of every helper about the service as a whole. */
export abstract class StereoHelper<Return> extends Helper<{
  Args: { Positional: [] };
  Return: Return;
}> {
  protected abstract read(stereo: Stereo): Return;

  override compute(): Return {
    return this.read(stereoOf(this));
  }
}
