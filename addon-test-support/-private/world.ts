/** The members of a fake element that the test controls use. */
export interface ControlledElement extends Pick<
  HTMLMediaElement,
  'src' | 'duration' | 'paused' | 'load' | 'removeAttribute'
> {
  readonly endsIn: number;
  advance(ms: number): void;
  drop(): void;
}

/** State that all fake elements share, and a test controls. */
export const world = {
  /** The fakes that have a source. */
  elements: new Set<ControlledElement>(),
  down: new Set<string>(),
  isAutoplayBlocked: false,
  isClockManual: false,
};

export function resetWorld(): void {
  for (const element of world.elements) {
    element.removeAttribute('src');
    element.load();
  }
  world.down.clear();
  world.isAutoplayBlocked = world.isClockManual = false;
}
