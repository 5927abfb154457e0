import { modifier } from 'ember-modifier';
import { clamp } from '../formats/numbers';

/** Pixels between the popup and its anchor, or the edge of the screen. */
const GAP = 8;

/** Above the anchor if it fits, clear of the finger that opened it. Always within the screen. */
function place(dialog: HTMLDialogElement, anchor: Element): void {
  const { top, right, bottom, left } = anchor.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const { offsetWidth: width, offsetHeight: height } = dialog;
  const x = getComputedStyle(dialog).direction === 'rtl' ? right - width : left;
  const y = top >= height + 2 * GAP ? top - GAP - height : bottom + GAP;
  dialog.style.left = `${clamp(x, GAP, clientWidth - width - GAP)}px`;
  dialog.style.top = `${clamp(y, GAP, clientHeight - height - GAP)}px`;
}

/**
 * Shows a `<dialog>` beside its parent, until a press outside it or Escape. It is modal, as a native
 * menu is, so no ancestor can clip it. A popover would need Safari 17.
 */
export default modifier((dialog: HTMLDialogElement) => {
  const controller = new AbortController();
  const { signal } = controller;
  const follow = (): void => place(dialog, dialog.parentElement!);
  dialog.showModal();
  follow();
  const observer = new ResizeObserver(follow);
  observer.observe(dialog);
  for (const name of ['scroll', 'resize'])
    addEventListener(name, follow, { signal, capture: true });
  // The dialog's content fills it, so only a press on the backdrop has it as its target.
  dialog.addEventListener('click', ({ target }) => target === dialog && dialog.close(), { signal });
  return () => {
    controller.abort();
    observer.disconnect();
  };
});
