import { receivers, type Receiver } from '../../connections/cast/receiver';
import { isAttached, ReceiverSound } from '../../connections/cast/receiver-sound';
import { errorText } from '../../formats/error-text';
import { failureOf } from '../../playback/failure';
import type { Route } from '../../playback/parts';
import type { Playback } from '../../playback/playback';
import type { Request } from '../../playback/request';
import type { Connection } from '../../playback/types';
import { trackOf, type Track } from '../../track/track';
import { ignore } from '../../utils/async';
import { batch } from '../../utils/emitter';
import type { CastState } from './cast-state';

export type CastHost = Pick<
  Playback,
  | 'announce'
  | 'api'
  | 'audible'
  | 'connections'
  | 'current'
  | 'front'
  | 'lifetime'
  | 'loader'
  | 'makeCurrent'
  | 'on'
  | 'pending'
  | 'route'
  | 'settings'
  | 'swap'
>;

const isOnReceiver = (track: Track): boolean => track.adapter?.sound instanceof ReceiverSound;
const isLocal = (connection: Connection): boolean =>
  !(connection.prototype instanceof ReceiverSound);

/** Sends sounds to a receiver for as long as there is one, and brings them back. */
export class Cast implements Route {
  readonly #host: CastHost;
  readonly #state: CastState;
  #receiver: Receiver | undefined;
  /** The one that is on its way to the receiver. */
  #leaving: Track | undefined;
  /** One that plays here in spite of the cast, since it was refused or the app swapped it. */
  #keptHere: Track | undefined;

  constructor(host: CastHost, state: CastState) {
    this.#host = host;
    this.#state = state;
    host.route = this;
    host.on('audio-played', ({ track }) => {
      this.#keptHere = isOnReceiver(track) ? undefined : track;
    });
    // The receiver plays on without the page.
    host.on('closing', () => this.#receiver?.close());
  }

  get receiver(): Receiver | undefined {
    return this.#receiver;
  }

  connections(local: Connection[], request: Request): Connection[] | undefined {
    if (request.intent !== 'play') return undefined;
    // A play finds a connection of its own, which a move that ended later would take from it.
    const leaving = this.#leaving;
    if (request.track && isOnReceiver(request.track)) this.#callOffMoves(request.track);
    if (leaving) this.#callOffMoves(leaving);
    if (leaving !== request.track) leaving?.pause();
    return this.#receiver && [this.#connectionOf(this.#receiver), ...local.filter(isLocal)];
  }

  accepts(track: Track): boolean | undefined {
    if (isOnReceiver(track)) return isAttached(track.adapter!.sound);
    return this.#receiver && track === this.#keptHere;
  }

  async begin(receiver: Receiver, deviceName?: string): Promise<void> {
    const host = this.#host;
    this.#receiver?.close();
    this.#receiver = receiver;
    this.#keptHere = undefined;
    receivers.set(host.settings.pool, receiver);
    receiver.onRefusal = (connection, error) => this.#playHere(trackOf(connection)!, error);
    batch(() => {
      this.#state.isCasting = true;
      this.#state.deviceName = deviceName;
      this.#announce('audio-cast-connecting');
    });

    // A play that is under way has chosen its connections already.
    if (host.pending) await host.pending.settled.promise;
    if (!host.current) await this.#adopt(receiver);
    await this.#sendCurrent(receiver);
    if (!receiver.signal.aborted) this.#announce('audio-cast-connected');
  }

  /** Does nothing unless that is the receiver in use. */
  async end(receiver: Receiver): Promise<void> {
    const host = this.#host;
    if (receiver !== this.#receiver) return;
    const away = [host.current, host.audible].filter((track) => track && isOnReceiver(track));
    const tracks = new Set([...away, this.#leaving].flatMap((track) => track ?? []));
    tracks.forEach((track) => this.#callOffMoves(track));
    this.#receiver = this.#leaving = undefined;
    receivers.delete(host.settings.pool);
    batch(() => {
      receiver.close();
      this.#state.isCasting = false;
      this.#state.deviceName = undefined;
    });
    await Promise.all([...tracks].map((track) => this.#bringBack(track)));
    if (!this.#receiver) this.#announce('audio-cast-disconnected');
  }

  #connectionOf({ connectionKey }: Receiver): Connection {
    return this.#host.connections.lookUp(connectionKey)!;
  }

  async #sendCurrent(receiver: Receiver): Promise<void> {
    const track = this.#host.current;
    if (!track?.isUsable || receiver.signal.aborted || isAttached(track.adapter?.sound)) return;
    this.#leaving = track;
    // An app's own casting connection may decline the URL, and the sound then stays here.
    await this.#host.swap(track, this.#connectionOf(receiver)).catch(ignore);
    if (!receiver.signal.aborted) this.#leaving = undefined;
  }

  async #bringBack(track: Track): Promise<void> {
    const { connections } = this.#host;
    try {
      const asked = connections.choose(track.options.useConnections).filter(isLocal);
      await this.#host.swap(track, asked.length ? asked : connections.connections);
    } catch (error) {
      track.fail(errorText(error));
    }
  }

  #playHere(track: Track, error: string): void {
    if (!this.#receiver) return;
    track.noteFailures([failureOf(track.adapter!.sound, error)]);
    void this.#bringBack(track);
  }

  /** Makes a Sound of what the receiver plays, which a session that resumes may tell only later. */
  async #adopt(receiver: Receiver): Promise<void> {
    const host = this.#host;
    const { url, state, metadata, duration } = receiver.status;
    const isWanted = (): boolean => !host.current && !host.pending && !receiver.signal.aborted;
    receiver.onUnclaimedStatus = undefined;
    if (!isWanted()) return;
    if (!url || state === 'idle' || (state === 'buffering' && !duration)) {
      receiver.onUnclaimedStatus = () => void this.#adopt(receiver);
      return;
    }
    const useConnections = this.#connectionOf(receiver);
    const options = { metadata, useConnections, silenceErrors: true };
    const { sound } = await host.front._request('load', url, options);
    if (!sound || !isWanted()) return;
    host.makeCurrent(trackOf(sound));
    await this.#sendCurrent(receiver);
  }

  #callOffMoves(track: Track): void {
    for (const request of this.#host.loader.requests)
      if (request.intent === 'move' && request.track === track) void request.close();
  }

  #announce(name: `audio-cast-${'connecting' | 'connected' | 'disconnected'}`): void {
    const host = this.#host;
    host.announce(name, { sound: host.api.view(host.current) ?? null });
  }
}
