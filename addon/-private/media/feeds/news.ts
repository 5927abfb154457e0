import { coreOf } from '../../sound/core';
import type { SoundState } from '../../sound/state';
import type { Deck } from '../deck';

/** Shows on a sound what its feed has found out, such as a title. A spare's news waits until it is heard. */
export function learn(deck: Deck, news: SoundState): void {
  const core = coreOf(deck.order.sound);
  const before = { ...core.state };
  Object.assign(deck.news, news);
  if (before.audioElement !== deck.element) return;
  core.set(deck.news);

  const { nowPlaying, id3TagMetadata } = core.state;
  if (JSON.stringify(nowPlaying) !== JSON.stringify(before.nowPlaying)) {
    core.trigger('audio-metadata-changed', { old: before.nowPlaying, new: nowPlaying });
  } else if (!nowPlaying && id3TagMetadata?.title !== before.id3TagMetadata?.title) {
    core.trigger('audio-metadata-changed', { old: before.id3TagMetadata, new: id3TagMetadata });
  }
}
