import { mayFollow } from '../engine/network';
import type { XhrOptions } from '../engine/types';
import type { Address } from '../formats/identifier';
import { isStationList } from '../formats/mime-types';
import { originOf } from '../formats/url-key';
import type { Connection } from '../versions/types';
import type { StoredCopy } from './extensions';

/** A URL to try, and how it came to be tried. */
export interface Target extends Address {
  /** The URL, as the app gave it, that led here. */
  given: string;
  /** The station lists that the URL was found through, the outermost first. */
  via: string[];
  /** An element refuses its Content-Type, so it is fetched by script. */
  isMislabelled?: boolean;
  /** A built-in connection reads this in place of the URL. */
  copy?: StoredCopy;
  /** Set if `given` is a name that `resolveAudio` answered for. `index` is among its mirrors. */
  resolved?: { index: number; xhr: XhrOptions | undefined };
}

/** Without a connection, the target is a station list to read, or a URL that nothing accepts. */
export interface Step {
  target: Target;
  connection?: Connection;
}

export const connectionKeyOf = (connection: Connection): string =>
  connection.key ?? connection.name;

/** The order of attempts. With `isNativeFirst`, NativeAudio tries every URL first. */
export function plan(
  targets: Target[],
  connections: readonly Connection[],
  isNativeFirst: boolean,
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
  if (!isNativeFirst) return steps;
  const isFirst = ({ connection }: Step): boolean =>
    !connection || connection.key === 'NativeAudio';
  return [...steps.filter(isFirst), ...steps.filter((step) => !isFirst(step))];
}

/** An app's headers go to a station list's entries only on the list's own origin. */
export function xhrFor(target: Target, xhr: XhrOptions | undefined): XhrOptions | undefined {
  const { url, via, isMislabelled } = target;
  const isTrusted = via.every((list) => mayFollow(xhr, list, url));
  const own = isTrusted && !target.copy ? xhr : undefined;
  // With a header to send, a file is fetched by script.
  return isMislabelled ? { ...own, headers: { Accept: 'audio/*', ...own?.headers } } : own;
}

/** A SHOUTcast server gives a browser a status page at `/`, and the stream at `/;`. */
export function shoutcastStream(target: Target): Target | undefined {
  const isRoot = /^https?:/.test(target.url) && target.url === `${originOf(target.url)}/`;
  return isRoot ? { ...target, url: `${target.url};` } : undefined;
}

/** Where a target's bytes come from. A stored copy and its URL are two sources. */
export const sourceOf = ({ url, copy }: Target): string => copy?.url ?? url;

/** A stored copy comes first, then the sources after the one that dropped, and that one itself last. */
export function rotate(targets: Target[], dropped: string): Target[] {
  const next = targets.findLastIndex((target) => sourceOf(target) === dropped) + 1;
  const rotated = [...targets.slice(next), ...targets.slice(0, next)];
  const isFirst = ({ copy }: Target): boolean => !!copy && copy.url !== dropped;
  return [...rotated.filter(isFirst), ...rotated.filter((target) => !isFirst(target))];
}
