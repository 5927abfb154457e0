import { get } from '@ember/object';
import { SoundHelper } from '../-private/templates/sound-helper';
import type { Identifier, SoundProxy } from '../index';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a template cannot narrow `unknown`
type Value = any;

interface Named {
  /** A name, or a dotted path. */
  key?: string;
}

/** The sound's metadata, or one value in it. It need not have loaded. */
export default class SoundMetadata extends SoundHelper<Value, Named> {
  protected override read({ value }: SoundProxy, { key }: Named, identifier: Identifier): Value {
    const metadata = value?.metadata ?? this.stereo.metadataCache.find(identifier);
    return key && metadata ? get(metadata, key) : metadata;
  }
}
