import type { PlayerModel } from './player-model';

interface Shortcut {
  run(player: PlayerModel): void;
  repeats?: boolean;
}

const TOGGLE: Shortcut = { run: (player) => player.toggle() };

const SHORTCUTS: Record<string, Shortcut | undefined> = {
  ' ': TOGGLE,
  k: TOGGLE,
  j: { run: (player) => player.skip('back'), repeats: true },
  l: { run: (player) => player.skip('forward'), repeats: true },
  m: { run: (player) => player.stereo.toggleMute() },
};

const FIELD = 'textarea, input:not([type=range], [type=checkbox], [type=radio])';
const WIDGET_ROLES = [
  'button',
  'checkbox',
  'combobox',
  'grid',
  'listbox',
  'menu',
  'menubar',
  'radio',
  'searchbox',
  'slider',
  'spinbutton',
  'switch',
  'tab',
  'textbox',
  'tree',
];
/** Omits links: they use none of these keys, and keep the focus after a route change. */
const CONTROL = [
  'button, input, select, textarea, summary, audio, video',
  ...WIDGET_ROLES.map((role) => `[role=${role}]`),
].join();
/** Controls that have no use for letters, unlike a list with type-ahead. */
const PRESSABLE = [
  'button, input, summary',
  ...['button', 'checkbox', 'radio', 'slider', 'switch', 'tab'].map((role) => `[role=${role}]`),
].join();

/** `event.target` would hide a field inside a shadow root. */
const targetOf = (event: Event): HTMLElement => event.composedPath()[0] as HTMLElement;

const isField = (element: HTMLElement): boolean =>
  element.isContentEditable || element.matches(FIELD);

function runShortcut(event: KeyboardEvent, player: PlayerModel): void {
  const shortcut = SHORTCUTS[event.key.toLowerCase()];
  const isChord = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (!shortcut || isChord || event.defaultPrevented || !player.identifier) return;
  event.preventDefault();
  if (shortcut.repeats || !event.repeat) shortcut.run(player);
}

/** Shortcuts inside a player. Space is left to a focused control that uses it. */
export function listenInPlayer(
  element: HTMLElement,
  player: PlayerModel,
  signal: AbortSignal,
): void {
  const press = (event: KeyboardEvent): void => {
    const target = targetOf(event);
    const keepsKey = event.key === ' ' ? !target.matches('.stereo-position') : isField(target);
    if (!keepsKey) runShortcut(event, player);
  };
  element.addEventListener('keydown', press, { signal });
}

/**
 * Shortcuts in the rest of the page, outside its fields and controls. A button keeps the focus
 * after a press, though the listener is done with it, so the letters work there too.
 */
export function listenInPage(player: PlayerModel, signal: AbortSignal): void {
  // Weak, since a pressed button may soon be removed along with its page.
  let pressed = new WeakSet<EventTarget>();
  const remember = (event: Event): void => void (pressed = new WeakSet(event.composedPath()));
  const keepsKey = (target: HTMLElement, key: string): boolean => {
    if (isField(target)) return true;
    const isSpent = key !== ' ' && target.matches(PRESSABLE) && pressed.has(target);
    return !isSpent && !!target.closest(CONTROL);
  };
  const press = (event: KeyboardEvent): void => {
    const target = targetOf(event);
    if (!(target instanceof Element && keepsKey(target, event.key))) runShortcut(event, player);
  };
  addEventListener('click', remember, { signal, capture: true });
  addEventListener('keydown', press, { signal });
}
