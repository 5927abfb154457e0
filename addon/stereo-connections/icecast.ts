import { ElementSound } from '../-private/connections/element-sound';
import { mediaSourceClass } from '../-private/engine/media-source/support';
import type { OpenSource } from '../-private/engine/source';
import { openIcecast } from '../-private/engine/sources/open';

/** Plays a station through Media Source, and reads its titles from the same request. */
export default class Icecast extends ElementSound {
  static override key = 'Icecast';
  static override acceptMimeTypes = [
    'audio/mpeg',
    'audio/mp3',
    'audio/aac',
    'audio/aacp',
    'audio/ogg',
    'application/ogg',
    'audio/opus',
  ];

  static override canUseConnection(url = 'http:'): boolean {
    return !!mediaSourceClass() && !/^(blob|data):/.test(url);
  }

  /** @internal */
  override get _openSource(): OpenSource {
    return openIcecast;
  }
}
