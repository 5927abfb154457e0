import BaseSound from '../../stereo-connections/base';
import { errorText } from '../formats/error-text';
import { resolveIdentifier } from '../formats/identifier';
import { adapterOf } from '../track/adapter';
import { trackOf, type Track, type TrackHost } from '../track/track';
import type { ConnectionChoice } from '../track/types';
import { batch, guarded } from '../utils/emitter';
import { adoptWinner } from './adopt';
import { LoadError } from './failure';
import { placeOf } from './loader';
import type { Parts } from './parts';
import { connectionKeyOf, plan, type Target } from './plan';
import { CALLED_OFF, type Request } from './request';
import { search, targetsOf } from './search';
import type { Connection } from './types';

type Host = Parts & TrackHost;

async function allTargets(parts: Host, request: Request): Promise<Target[]> {
  const addresses = resolveIdentifier(request.identifier, parts.cache.entries.noteValue);
  return targetsOf(parts, request, await request.until(Promise.resolve(addresses)));
}

/** The URL that the track plays, or all of them if it has not loaded. */
async function ownTargets(parts: Host, request: Request, track: Track): Promise<Target[]> {
  if (!track.adapter) return allTargets(parts, request);
  const { url, mimeType } = track.adapter.sound;
  return [parts.cache.origins.get(track)?.target ?? { url, mimeType, given: url, via: [] }];
}

/** With no `connections`, the usual order is tried. */
async function moveTo(
  parts: Host,
  request: Request,
  targets: Target[],
  connections?: Connection[],
): Promise<void> {
  const track = request.track!;
  const rules = connections && { plan: (found: Target[]) => plan(found, connections, false) };
  request.start = placeOf(track);
  const found = await search(parts, request, targets, rules);
  request.throwIfClosed();
  batch(() => {
    adoptWinner(parts, found, found.attempt!, track);
    found.attempt!.release(track);
    void request.close();
  });
}

async function moveToInstance(request: Request, connection: BaseSound): Promise<void> {
  const adapter = adapterOf(connection);
  const own = trackOf(connection)!;
  if (!connection.isReady && own.isUsable)
    await request.until(new Promise<void>((resolve) => adapter.whenSettled(resolve)));
  if (!own.isUsable) throw new LoadError(own.flags.error ?? 'The connection has been torn down');
  request.throwIfClosed();
  batch(() => {
    request.track!.connect(adapter);
    own.disconnect();
    void request.close();
  });
}

async function fallBack(parts: Host, request: Request, error: string): Promise<void> {
  const track = request.track!;
  const { failures } = request;
  track.noteFailures(failures);
  track.announce('audio-load-error', { error, failures: [...failures] });
  try {
    request.options.useConnections = undefined;
    await moveTo(parts, request, await allTargets(parts, request));
  } catch (thrown) {
    if (request.signal.aborted) return;
    batch(() => {
      track.noteFailures(failures);
      track.fail(errorText(thrown), { failures });
      guarded(() => track.adapter?.call('pause'));
      void request.close();
    });
  }
}

/**
 * Moves the request's track to another connection: a key, a class, an instance, or a list of keys
 * and classes to try in order. Resolves with whether it is on such a one.
 */
export async function swap(
  parts: Host,
  request: Request,
  choice: string | object,
  requests: Set<Request>,
): Promise<boolean> {
  const track = request.track!;
  let move: () => Promise<void>;
  try {
    if (choice instanceof BaseSound) {
      if (track.adapter?.sound === choice) return true;
      move = () => moveToInstance(request, choice);
    } else {
      const connections = parts.connections.choose([choice as ConnectionChoice].flat());
      const keys = connections.map(connectionKeyOf).join(' or ');
      const targets = await ownTargets(parts, request, track);
      const canPlay = ({ url, mimeType }: Target): boolean =>
        connections.some((connection) => connection.canPlay(url, mimeType));
      if (!targets.some(canPlay))
        throw new Error(`The ${keys} connection cannot play ${targets[0]?.url}`);
      move = () => moveTo(parts, request, targets, connections);
    }
    request.throwIfClosed();
  } catch (thrown) {
    if (thrown === CALLED_OFF) return false;
    throw thrown;
  }

  // The last swap wins.
  for (const other of requests) {
    if (other === request) break;
    if (other.intent === 'move' && other.track === track) void other.close();
  }
  track.beginSwitch();
  try {
    await move();
    return true;
  } catch (thrown) {
    if (!request.signal.aborted) await fallBack(parts, request, errorText(thrown));
    return false;
  }
}
