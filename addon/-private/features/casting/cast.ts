import { receivers, type Receiver } from '../../connections/cast/receiver';
import { isAttached, ReceiverSound } from '../../connections/cast/receiver-sound';
import type { Core } from '../../core';
import { reasonOf, type FailureReason } from '../../formats/failure-reason';
import type { Route } from '../../loading/extensions';
import type { Request } from '../../loading/request';
import { adapterOf } from '../../track/adapter';
import { failureOf } from '../../track/failure';
import { trackOf, type Track } from '../../track/track';
import { ignore } from '../../utils/async';
import { batch } from '../../utils/emitter';
import type { Connection } from '../../versions/types';
import type { CastState } from './cast-state';

export type Collaborators = Pick<
  Core,
  | 'api'
  | 'connections'
  | 'events'
  | 'extensions'
  | 'playback'
  | 'recovery'
  | 'service'
  | 'settings'
  | 'swapper'
>;

const innerOf = ({ adapter, capabilities }: Track): object | undefined =>
  capabilities.sequence?.connection ?? adapter?.sound;
const outerOf = (connection: object): object => adapterOf(connection).context?.outer ?? connection;
const isOnReceiver = (track: Track): boolean => innerOf(track) instanceof ReceiverSound;
const isLocal = (connection: Connection): boolean =>
  !(connection.prototype instanceof ReceiverSound);

/** Sends sounds to a receiver for as long as there is one, and brings them back. */
export class Cast implements Route {
  readonly #core: Collaborators;
  readonly #state: CastState;
  #receiver: Receiver | undefined;
  /** The track that is moving to the receiver. */
  #leaving: Track | undefined;
  /** A track that plays locally during the cast: it was refused, or the app swapped it. */
  #keptHere: Track | undefined;

  constructor(core: Collaborators, state: CastState) {
    this.#core = core;
    this.#state = state;
    core.extensions.route = this;
    core.events.on('audio-played', ({ track }) => {
      this.#keptHere = isOnReceiver(track) ? undefined : track;
    });
    // The receiver plays on without the page.
    core.events.on('closing', () => this.#receiver?.close());
  }

  get isRemote(): boolean {
    return !!this.#receiver;
  }

  get receiver(): Receiver | undefined {
    return this.#receiver;
  }

  connections(local: Connection[], request: Request): Connection[] | undefined {
    if (request.intent !== 'play') return undefined;
    // Cancel pending swaps, or one would later replace the connection that this play finds.
    const leaving = this.#leaving;
    if (request.track && isOnReceiver(request.track)) this.#core.swapper.cancel(request.track);
    if (leaving) this.#core.swapper.cancel(leaving);
    if (leaving !== request.track) leaving?.pause();
    return this.#receiver && [this.#connectionOf(this.#receiver), ...local.filter(isLocal)];
  }

  isReceiver(connection: Connection): boolean {
    return !isLocal(connection);
  }

  accepts(track: Track): boolean | undefined {
    if (isOnReceiver(track)) return isAttached(innerOf(track));
    return this.#receiver && track === this.#keptHere;
  }

  async begin(receiver: Receiver, deviceName?: string): Promise<void> {
    const core = this.#core;
    this.#receiver?.close();
    this.#receiver = receiver;
    this.#keptHere = undefined;
    receivers.set(core.settings.pool, receiver);
    receiver.onReloadError = (connection, reason) =>
      this.#playHere(trackOf(outerOf(connection))!, reason);
    batch(() => {
      this.#state.isCasting = true;
      this.#state.deviceName = deviceName;
      this.#trigger('audio-cast-connecting');
    });

    // A play that is under way has chosen its connections already.
    if (core.playback.pending) await core.playback.pending.settled.promise;
    if (!core.playback.current) await this.#adopt(receiver);
    await this.#sendCurrent(receiver);
    if (!receiver.signal.aborted) this.#trigger('audio-cast-connected');
  }

  async end(receiver: Receiver): Promise<void> {
    const core = this.#core;
    if (receiver !== this.#receiver) return;
    const away = [core.playback.current, core.playback.active].filter(
      (track) => track && isOnReceiver(track),
    );
    const tracks = new Set([...away, this.#leaving].flatMap((track) => track ?? []));
    tracks.forEach((track) => this.#core.swapper.cancel(track));
    this.#receiver = this.#leaving = undefined;
    receivers.delete(core.settings.pool);
    batch(() => {
      receiver.close();
      this.#state.isCasting = false;
      this.#state.deviceName = undefined;
    });
    await Promise.all([...tracks].map((track) => this.#bringBack(track)));
    if (!this.#receiver) this.#trigger('audio-cast-disconnected');
  }

  #connectionOf({ connectionKey }: Receiver): Connection {
    return this.#core.connections.lookUp(connectionKey)!;
  }

  async #sendCurrent(receiver: Receiver): Promise<void> {
    const track = this.#core.playback.current;
    if (!track?.isUsable || receiver.signal.aborted || isAttached(innerOf(track))) return;
    this.#leaving = track;
    // An app's own casting connection may decline the URL, and the sound then stays here.
    await this.#core.swapper.swap(track, this.#connectionOf(receiver)).catch(ignore);
    if (!receiver.signal.aborted) this.#leaving = undefined;
  }

  /** The cast may have ended with the network, so treat a failed local load as an outage. */
  async #bringBack(track: Track): Promise<void> {
    const { connections, recovery, swapper } = this.#core;
    try {
      const asked = connections.choose(track.options.useConnections).filter(isLocal);
      const local = asked.length ? asked : connections.connections;
      track.mergeOptions({ useConnections: local });
      await swapper.swap(track, local, (reason) => recovery.replaceConnection(track, reason));
    } catch (error) {
      track.fail(reasonOf(error));
    }
  }

  #playHere(track: Track, reason: FailureReason): void {
    if (!this.#receiver) return;
    track.setFailures([failureOf(track.adapter!.sound, reason)]);
    void this.#bringBack(track);
  }

  /** Makes a Sound of what the receiver plays. A resumed session may report that later. */
  async #adopt(receiver: Receiver): Promise<void> {
    const core = this.#core;
    const { url, name, state, metadata, duration } = receiver.status;
    const isNeeded = (): boolean =>
      !core.playback.current && !core.playback.pending && !receiver.signal.aborted;
    receiver.onUnclaimedStatus = undefined;
    if (!isNeeded()) return;
    if (!url || state === 'idle' || (state === 'buffering' && !duration)) {
      receiver.onUnclaimedStatus = () => void this.#adopt(receiver);
      return;
    }
    const useConnections = this.#connectionOf(receiver);
    const options = { metadata, useConnections, silenceErrors: true };
    const { sound } = await core.service._request('load', name ?? url, options);
    if (!sound || !isNeeded()) return;
    core.playback.makeCurrent(trackOf(sound));
    await this.#sendCurrent(receiver);
  }

  #trigger(name: `audio-cast-${'connecting' | 'connected' | 'disconnected'}`): void {
    const core = this.#core;
    core.events.trigger(name, { sound: core.api.view(core.playback.current) ?? null });
  }
}
