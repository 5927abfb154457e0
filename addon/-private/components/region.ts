import { modifier } from 'ember-modifier';
import type { PlayerModel } from './player-model';
import { listenInPage, listenInPlayer } from './shortcuts';

/** Makes an element part of a player, until the returned function is called. */
export function joinPlayer(
  element: HTMLElement,
  player: PlayerModel,
  hasPageShortcuts?: boolean,
): () => void {
  const controller = new AbortController();
  const { signal } = controller;
  listenInPlayer(element, player, signal);
  if (hasPageShortcuts) listenInPage(player, signal);
  // Hover or focus comes well before a click, which leaves time to fetch hls.js.
  for (const name of ['pointerenter', 'focusin'])
    element.addEventListener(name, () => void player.prewarm(), { signal });
  return () => controller.abort();
}

export default modifier((element: HTMLElement, [player]: [PlayerModel]) =>
  joinPlayer(element, player),
);
