import type { Address } from '../formats/identifier';
import { isStationList } from '../formats/mime-types';
import type { Connection, XhrOptions } from '../types';

/** A URL to try, and how it came to be tried. */
export interface Target extends Address {
  /** The URL, as the app gave it, that led here. */
  given: string;
  /** The station lists that it was found through, the outermost first. */
  via: string[];
  xhr: XhrOptions | undefined;
}

/** Without a connection, the target is a station list to read, or a URL that nothing accepts. */
export interface Step {
  target: Target;
  connection?: Connection;
}

/** The order of attempts. On a phone, NativeAudio has its turn at every URL first. */
export function plan(
  targets: Target[],
  connections: readonly Connection[],
  isMobile: boolean,
): Step[] {
  const steps = targets.flatMap((target): Step[] => {
    const { url, mimeType } = target;
    const accepting = isStationList(mimeType)
      ? []
      : connections.filter((one) => one.canPlay(url, mimeType));
    return accepting.length
      ? accepting.map((connection) => ({ target, connection }))
      : [{ target }];
  });
  if (!isMobile) return steps;
  const isFirst = ({ connection }: Step): boolean =>
    !connection || connection.key === 'NativeAudio';
  return [...steps.filter(isFirst), ...steps.filter((step) => !isFirst(step))];
}
