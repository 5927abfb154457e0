import type { LoadClip } from './effects/clip';

/** False under FastBoot. */
export const inBrowser = typeof document !== 'undefined';

/** Where test support reaches in. */
export const testing: {
  /** Media elements are a test's fakes, and nothing may touch the network. */
  scripted: boolean;
  loadClip?: LoadClip;
  /** Those that this test has asked for a sound. */
  services?: Set<{ destroy(): void }>;
} = { scripted: false };

export const baseUrl = (): string | undefined => (inBrowser ? document.baseURI : undefined);

export const isTouchDevice = (): boolean => inBrowser && 'ontouchstart' in window;

/** Safari and every browser on iOS. `canPlayType` cannot tell them from a recent Chrome. */
export const isWebKit = (): boolean => inBrowser && navigator.vendor === 'Apple Computer, Inc.';

export const isGecko = (): boolean => /Gecko\/\d/.test(navigator.userAgent);

export const playsHlsNatively = (): boolean => isWebKit() || !('MediaSource' in window);
