/** Milliseconds and pixels within which a second tap belongs to the first. */
const INTERVAL = 500;
const DISTANCE = 24;

/**
 * Tells the second half of a double tap, for a button whose first press puts another action under
 * the finger. `detail` alone will not do, since iOS gives every tap a count of 1.
 */
export class DoubleTap {
  #last: MouseEvent | undefined;

  /** A click from a key or a script has a `detail` of 0, and is never a second tap. */
  isSecond(click: MouseEvent): boolean {
    const last = this.#last;
    const isNear =
      !!last &&
      click.timeStamp - last.timeStamp < INTERVAL &&
      Math.hypot(click.clientX - last.clientX, click.clientY - last.clientY) < DISTANCE;
    const isSecond = click.detail > 0 && isNear;
    // A third tap is a new act, so that someone who taps steadily still gets on.
    this.#last = isSecond || !click.detail ? undefined : click;
    return isSecond;
  }
}
