import { modifier } from 'ember-modifier';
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
export const playerShortcuts = modifier((element: HTMLElement, [player]: [PlayerModel]) => {
  const press = (event: KeyboardEvent): void => {
    const target = targetOf(event);
    const keepsKey = event.key === ' ' ? !target.matches('.stereo-position') : isField(target);
    if (!keepsKey) runShortcut(event, player);
  };
  element.addEventListener('keydown', press);
  return () => element.removeEventListener('keydown', press);
});

/** Shortcuts in the rest of the page, outside its fields and controls. */
export const pageShortcuts = modifier(
  (_: Element, [player, isOn]: [PlayerModel, boolean | undefined]) => {
    const press = (event: KeyboardEvent): void => {
      const target = targetOf(event);
      const keepsKey = target instanceof Element && (isField(target) || target.closest(CONTROL));
      if (!keepsKey) runShortcut(event, player);
    };
    if (isOn) addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  },
);
