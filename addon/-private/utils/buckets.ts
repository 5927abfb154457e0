import { Revision } from './tracking';

const BUCKETS = 2048;
/** A `data:` URL may run to megabytes. */
const MAX_HASHED = 256;

/** Revisions that keys share, so that a key which is only looked up takes no memory of its own. */
export class Buckets {
  readonly #revisions: Revision[] = [];

  of(key: string): Revision {
    let hash = 0;
    for (let at = key.length - 1; at >= Math.max(0, key.length - MAX_HASHED); at--)
      hash = (Math.imul(hash, 31) + key.charCodeAt(at)) & (BUCKETS - 1);
    return (this.#revisions[hash] ??= new Revision());
  }
}
