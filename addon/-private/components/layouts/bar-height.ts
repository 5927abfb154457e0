import { modifier } from 'ember-modifier';

const PROPERTY = '--stereo-bar-height';

export default modifier((bar: HTMLElement, [isShown]: [boolean]) => {
  const { style } = document.documentElement;
  const write = (): void => style.setProperty(PROPERTY, `${isShown ? bar.offsetHeight : 0}px`);
  let frame = 0;
  // The page's padding may add a scrollbar and resize the bar: an error inside an observer.
  const sizes = new ResizeObserver(() => (frame = requestAnimationFrame(write)));
  sizes.observe(bar, { box: 'border-box' });
  write();
  return () => {
    sizes.disconnect();
    cancelAnimationFrame(frame);
    style.removeProperty(PROPERTY);
  };
});
