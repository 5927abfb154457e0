// The file that ended last is kept, so that an item which repeats is not fetched again.
import type { MediaRequest } from '../source';
import type { OpenFile } from './file-feed';

/** At most one entry, which is collected with its sound. */
let ended = new WeakMap<MediaRequest, OpenFile>();

export function keepEnded(request: MediaRequest, file: OpenFile): void {
  ended = new WeakMap(file.bytes.isWhole ? [[request, file]] : []);
}

export function findEnded(request: MediaRequest): OpenFile | undefined {
  return request.options.repeats ? ended.get(request) : undefined;
}
