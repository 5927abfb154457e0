import type BaseSound from '../../stereo-connections/base';
import type { TrackCache } from '../cache/track-cache';
import type { Identifier } from '../formats/identifier';
import type { Settings } from '../settings/settings';
import { Track, trackOf, type TrackDelegate } from '../track/track';
import { ignore } from '../utils/async';
import { hasListeners } from '../utils/emitter';
import { untracked } from '../utils/tracking';
import { WeakValueMap } from '../utils/weak-value-map';
import { LastingSound } from './lasting-sound';
import { Speed } from './speed';
import type { Sound } from './types';

/** The choices on which versions 5 and 6 of the original addon disagree. */
export interface Api {
  /** A Sound is one lasting object, and not a connection. */
  readonly hasLastingSounds: boolean;
  /** A look-up calls a plain function to learn its URLs. */
  readonly callsFunctions: boolean;
  /** A connection's failure is reported even if another connection then played. */
  readonly reportsEarlierFailures: boolean;
  /** The lock screen keeps its text and artwork for a sound that has none. */
  readonly keepsLockScreenMetadata: boolean;
  /** Rendering a cast button fetches the Cast SDK, and AirPlay always counts as available. */
  readonly searchesForReceivers: boolean;
  /** A stream plays at 1× even where the listener is behind its live edge. */
  readonly holdsStreamsAtNormalSpeed: boolean;
  /** The service fires `playTask:started` and its like. */
  readonly triggersTaskEvents: boolean;

  /** The track that an identifier names, if there is one yet. */
  find(identifier: Identifier, mayCall?: boolean): Track | undefined;
  /** As `find`, but creates the track if this API has a Sound before it loads. */
  provide(identifier: Identifier, mayCall?: boolean): Track | undefined;
  /** The Sound by which the app knows a track. */
  view(track: Track | undefined): Sound | undefined;
  /** The speed of a track that has none of its own from the option `speed`. */
  speedOf(track: Track | undefined): Speed;
  removed(track: Track): void;
}

interface Collaborators {
  settings: Settings;
  cache: TrackCache;
  manager: TrackDelegate;
}

const connectionOf = (track: Track | undefined): BaseSound | undefined =>
  track?.adapter?.sound as BaseSound | undefined;

function api5({ cache: { records } }: Collaborators): Api {
  const speed = new Speed(1);
  const rank = (track: Track): number => (track.isUsable ? track.currentAt : -1);

  /** For a list of URLs, the track that was current last. */
  const find: Api['find'] = (identifier, mayCall) => {
    const own = trackOf(identifier);
    if (own?.adapter) return own;
    let best: Track | undefined;
    for (const { track } of records.of(identifier, mayCall)) {
      if (track && (!best || rank(track) > rank(best))) best = track;
    }
    return best;
  };

  return {
    hasLastingSounds: false,
    callsFunctions: true,
    reportsEarlierFailures: false,
    keepsLockScreenMetadata: false,
    searchesForReceivers: false,
    holdsStreamsAtNormalSpeed: false,
    triggersTaskEvents: true,
    find,
    provide: find,
    view: connectionOf,
    speedOf: () => speed,
    removed: ignore,
  };
}

function api6({ settings, cache, manager }: Collaborators): Api {
  const { records } = cache;
  /** A Sound that has only been looked up lasts for as long as the app holds it. */
  const byFirstUrl = new WeakValueMap<Track>();
  const awaitingUrl = new WeakMap<object, Track>();
  const sounds = new WeakMap<Track, LastingSound>();
  const speeds = new WeakMap<object, Speed>();

  const retain = (track: Track): void => {
    if (track.firstUrl) cache.link(track, track.firstUrl);
  };

  const create = (identifier: Identifier): Track => {
    const track = new Track(manager);
    track.setIdentifier(identifier, []);
    track.metadata = records.metadataOf(identifier) ?? {};
    const isLoading = (): boolean => !!records.get(track).loads;
    sounds.set(track, new LastingSound(track, { isLoading, retain: () => retain(track) }));
    return track;
  };

  const find: Api['find'] = (identifier) => {
    const own = trackOf(identifier);
    if (own && (own.adapter || sounds.has(own))) return own;
    const [[first], [deferred]] = records.expand(identifier);
    if (!first) return deferred && awaitingUrl.get(deferred);
    const key = settings.keyOf(first.url);
    return records.get(key).track ?? byFirstUrl.get(key);
  };

  const provide: Api['provide'] = (identifier) => {
    const found = find(identifier);
    if (found && found === trackOf(identifier)) return found;
    const [[first], [deferred]] = records.expand(identifier);
    if (!first && (found || !deferred)) return found;

    return untracked(() => {
      const waiting = deferred && awaitingUrl.get(deferred);
      const track = found ?? waiting ?? create(identifier);
      if (!first) {
        awaitingUrl.set(deferred!, track);
        // `expand` subscribed to the promise first, so its value is recorded by then.
        if (typeof deferred !== 'function')
          Promise.resolve(deferred).then(() => provide(identifier), ignore);
        return track;
      }
      if (deferred) awaitingUrl.delete(deferred);
      if (!found) {
        track.firstUrl = first.url;
        byFirstUrl.set(settings.keyOf(first.url), track);
        if (waiting) retain(track);
      }
      cache.setIdentifier(track, identifier);
      return track;
    });
  };

  const speedOf: Api['speedOf'] = (track) => {
    if (!track || !speeds.has(track)) {
      const speed = new Speed(settings.config.defaultPlaybackSpeed);
      if (!track) return speed;
      speeds.set(track, speed);
    }
    return speeds.get(track)!;
  };

  return {
    hasLastingSounds: true,
    callsFunctions: false,
    reportsEarlierFailures: true,
    keepsLockScreenMetadata: true,
    searchesForReceivers: true,
    holdsStreamsAtNormalSpeed: true,
    triggersTaskEvents: false,
    find,
    provide,
    // A connection that a test has built by hand stays its own Sound.
    view: (track) => (track && (sounds.get(track) as Sound | undefined)) ?? connectionOf(track),
    speedOf,
    removed(track) {
      if (hasListeners(sounds.get(track) ?? track)) retain(track);
    },
  };
}

const APIS: Record<string, typeof api5 | undefined> = { 5: api5, 6: api6 };

export function chooseApi(asked: number | undefined, collaborators: Collaborators): Api {
  const version = asked ?? 5;
  if (Object.hasOwn(APIS, version)) return APIS[version]!(collaborators);
  const known = Object.keys(APIS).join(', ');
  throw new Error(`Unknown emberStereo.api "${version}". The known ones are: ${known}`);
}
