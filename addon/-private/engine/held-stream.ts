import { environment } from './environment';
import type { Pipeline } from './pipeline';

/** A shorter pause is not worth a seek. */
const LEAST_SECONDS = 0.5;

/** When a station that was held open plays again, takes it as near to live as its element can seek. */
export function catchUpOnPlay(pipeline: Pipeline): void {
  const { element, gauge, signal, source } = pipeline;
  const catchUp = (): void => {
    const live = environment.now() / 1000 - pipeline.onAirAt;
    // Chromium shows only the next two seconds of what it has as buffered. WebKitGTK shows none, and cannot seek.
    const hasItAll = element.duration === Infinity && !source.isScripted && !gauge.isBlind;
    const target = hasItAll
      ? live
      : Math.min(live, gauge.isBlind ? 0 : gauge.bufferedUntil - LEAST_SECONDS);
    if (!pipeline.fault && target > pipeline.seconds + LEAST_SECONDS) pipeline.seek(target);
  };
  if (element.paused) element.addEventListener('play', catchUp, { once: true, signal });
}
