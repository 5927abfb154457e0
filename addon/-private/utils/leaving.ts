/** Calls back whenever the page is hidden or closed, after which it may never run again. */
export function onLeaving(signal: AbortSignal, callback: () => void): void {
  addEventListener('pagehide', callback, { signal });
  document.addEventListener('visibilitychange', () => document.hidden && callback(), { signal });
}
