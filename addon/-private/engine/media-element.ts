import { UNSUPPORTED } from '../formats/error-text';
import type { FailureReason } from '../formats/failure-reason';
import { environment } from './environment';
import { unreachable, unsupported } from './reasons';

// The element's own constants, which FastBoot lacks.
export const HAVE_METADATA = 1;
export const HAVE_CURRENT_DATA = 2;
export const HAVE_FUTURE_DATA = 3;
export const HAVE_ENOUGH_DATA = 4;
export const NETWORK_LOADING = 2;
const MEDIA_ERR_ABORTED = 1;
export const MEDIA_ERR_NETWORK = 2;
export const MEDIA_ERR_DECODE = 3;

export const UNDECODABLE = unsupported('The audio could not be decoded');

export const BLOB_REFUSED: FailureReason = {
  error: 'The Content-Security-Policy does not allow `media-src blob:`',
  code: 'policy',
};

/**
 * An element calls any source that it could not load unsupported. If it has played that host's
 * audio before, the fault is the network's.
 */
export function reasonFor(error: MediaError, hasHostPlayed = false): FailureReason {
  const explained = environment.explain?.(error);
  if (explained) return explained;
  switch (error.code) {
    case MEDIA_ERR_ABORTED:
      return unreachable('Loading was aborted');
    case MEDIA_ERR_NETWORK:
      return unreachable('The connection failed');
    case MEDIA_ERR_DECODE:
      return UNDECODABLE;
    default:
      return hasHostPlayed ? unreachable(UNSUPPORTED) : unsupported();
  }
}

/** An element gives the same error for a CSP violation as for an unsupported format. */
export function onBlobRefused(
  element: HTMLAudioElement,
  signal: AbortSignal,
  callback: () => void,
): void {
  const onEvent = ({
    blockedURI,
    disposition,
    effectiveDirective,
  }: SecurityPolicyViolationEvent): void => {
    const isEnforced = disposition === 'enforce' && effectiveDirective === 'media-src';
    if (isEnforced && blockedURI.startsWith('blob') && element.src.startsWith('blob:')) callback();
  };
  element.ownerDocument.addEventListener('securitypolicyviolation', onEvent, { signal });
}

/** The browser is casting this element, so its buffer cannot be read. */
export function isCasting(
  element: HTMLAudioElement & { webkitCurrentPlaybackTargetIsWireless?: boolean },
): boolean {
  const state = element.remote?.state ?? 'disconnected';
  return element.webkitCurrentPlaybackTargetIsWireless ?? state !== 'disconnected';
}
