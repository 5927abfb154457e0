import type { Player } from '../media/player';
import type { Playback } from '../playback/playback';
import { callBackend } from '../sound/controls';
import { coreOf, type SoundCore } from '../sound/core';
import type { Guard, Watch } from '../sound/roles';
import type { ReconnectConfig, Sound } from '../types';
import { Lookout } from './lookout';
import { Recovery, type Mender } from './recovery';
import { Replay } from './replay';
import { rest } from './rest';
import { reconnectTimes } from './times';

/** A sound that drops again sooner than this has not really recovered. */
const RELAPSE = 3000;

/** The way in to recovery: it sets a watch on each wanted sound, and runs a recovery when one drops. */
export class Guardian implements Guard {
  readonly #playback: Playback;
  readonly rest = rest;
  #recoveredAt = -Infinity;
  #relapses = 0;

  constructor(playback: Playback) {
    this.#playback = playback;
  }

  get times(): ReconnectConfig {
    return reconnectTimes(this.#playback.config);
  }

  watch(core: SoundCore, player?: Player): Watch {
    return player ? new Lookout(core, player, this) : new Replay(core, this);
  }

  /** Gives nothing if the app has turned recovery off. */
  dropped(core: SoundCore, mender: Mender): Recovery | undefined {
    const { config, cache, loader } = this.#playback;
    if (config.reconnect === false && core.state.isPlaying) return undefined;
    this.#relapses = performance.now() - this.#recoveredAt < RELAPSE ? this.#relapses + 1 : 0;
    return new Recovery({
      core,
      mender,
      loader,
      provenance: cache.provenanceOf(core.sound),
      relapses: this.#relapses,
      times: this.times,
      recovered: () => (this.#recoveredAt = performance.now()),
      takeOver: (mirror) => this.#takeOver(core, mirror),
    });
  }

  /** To the listener a mirror is the same programme: it goes on playing, from the same place. */
  #takeOver(old: SoundCore, mirror: Sound): void {
    const core = coreOf(mirror);
    const { isPlaying, metadata, nowPlaying } = old.state;
    const request = this.#playback.pending.untracked;
    const position = old.playhead.untracked;
    if (request?.sound === old.sound) request.sound = mirror;
    old.hush();
    if (!old.sound.isStream && Math.abs(position - core.playhead.untracked) > 50)
      core.playhead.move(position);
    core.set({ metadata, nowPlaying, isPlaying, isReconnecting: isPlaying });
    // A play of something else that is in flight still has the last word, so this is no `play()`.
    core.isWanted = true;
    this.#playback.makeCurrent(mirror);
    if (core.isWanted) callBackend(mirror, 'play');
  }
}
