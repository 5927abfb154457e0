import { toNumber } from '../formats/numbers';
import { coreOf } from '../sound/core';
import type { Sound } from '../types';
import type { Target } from './plan';
import type { Request } from './request';
import type { SoundCache } from './sound-cache';

/**
 * Caches the sound that a request found, and gives it the request's metadata and position.
 * `target` is missing when it came from the cache. Returns the sound that it displaces, if any.
 */
export function welcome(
  cache: SoundCache,
  request: Request,
  sound: Sound,
  target: Target | undefined,
  tried: Target[],
): Sound | undefined {
  const { identifier, options } = request;
  const core = coreOf(sound);
  const entries = cache.entries.of(identifier);
  const isNew = !cache.provenanceOf(sound);
  const aliases = [
    ...entries.filter(({ url }) => !url),
    ...(target ? [cache.entries.ofUrl(target.given)] : []),
  ];
  const stored = [cache.entries.ofUrl(sound.url), ...aliases, ...entries].find(
    ({ metadata }) => metadata,
  )?.metadata;
  const displaced = cache.add(sound, aliases);
  const before = displaced && coreOf(displaced);

  // A bare URL or the Sound itself names no mirrors, and must not make it forget those it has.
  const provenance = cache.provenanceOf(sound)!;
  if (target || entries.length > 1)
    Object.assign(provenance, { identifier, options: { ...options, metadata: undefined } });
  const listed = tried.filter(({ via }) => via.length);
  if (listed.length) provenance.listed = listed;

  const inherited = isNew ? (before?.state.metadata ?? stored) : undefined;
  const hasOwn = Object.keys(core.state.metadata!).length > 0;
  if (inherited)
    core.set({ metadata: hasOwn ? { ...inherited, ...core.state.metadata } : inherited });
  if (options.metadata) {
    const metadata = { ...core.state.metadata, ...options.metadata };
    if (isNew) core.set({ metadata });
    else sound.metadata = metadata;
  }

  const position =
    toNumber(options.position) ??
    (before && !sound.isStream ? before.playhead.untracked : undefined);
  if (position !== undefined && Math.abs(position - core.playhead.untracked) > 50)
    sound.position = position;
  return displaced;
}
