import { mayFollow } from '../engine/network';
import type { XhrOptions } from '../engine/types';
import type { Address } from '../formats/identifier';
import { isHls, isStationList } from '../formats/mime-types';
import { originOf } from '../formats/url-key';
import type { ConnectionContext } from '../track/connection';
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

/** The URL by which the app knows a target. An address that a name resolved to stays hidden. */
export const nameOf = ({ url, given, resolved }: Target): string => (resolved ? given : url);

/** For a connection's context. */
export const resolvedOf = ({ url, given, resolved }: Target): ConnectionContext['resolved'] =>
  resolved && { name: given, url };

/** Among a name's newest mirrors, the one that takes the old one's place. */
export const sameMirror = (old: Target, mirrors: Target[]): Target =>
  mirrors[old.resolved?.index ?? 0] ?? mirrors[0]!;

/** Whether both would make the same request. */
export const isSameRequest = (a: Target, b: Target): boolean =>
  a.url === b.url && JSON.stringify(a.resolved?.xhr) === JSON.stringify(b.resolved?.xhr);

/** An app's headers go to a station list's entries only on the list's own origin. */
export function xhrFor(target: Target, given: XhrOptions | undefined): XhrOptions | undefined {
  const { url, via, isMislabelled, resolved } = target;
  const xhr = resolved?.xhr ? { ...given, ...resolved.xhr } : given;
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
export function sourceOf({ url, mimeType, given, via, copy, resolved }: Target): string {
  // A name's mirror is the same source under each new signature.
  return (
    copy?.url ?? (resolved && !via.length ? `${given} ${resolved.index} ${isHls(mimeType)}` : url)
  );
}

/** A stored copy comes first, then the sources after the one that dropped, and that one itself last. */
export function rotate(targets: Target[], dropped: string): Target[] {
  const next = targets.findLastIndex((target) => sourceOf(target) === dropped) + 1;
  const rotated = [...targets.slice(next), ...targets.slice(0, next)];
  const isFirst = ({ copy }: Target): boolean => !!copy && copy.url !== dropped;
  return [...rotated.filter(isFirst), ...rotated.filter((target) => !isFirst(target))];
}
