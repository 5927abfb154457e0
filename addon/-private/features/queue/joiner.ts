import { playerLinkOf } from '../../connections/element-sound';
import { environment } from '../../engine/environment';
import type { Track } from '../../track/track';
import { childOf } from '../../utils/async';
import { batch } from '../../utils/emitter';
import { GaplessJoin } from './gapless-join';
import type { Join, JoinSides } from './join';
import { OverlappingJoin } from './overlapping-join';
import type { QueueHost } from './queue-list';

/** Two tracks, the second of which the queue would play if the first ended now. */
export interface Succession {
  current: Track;
  next: Track;
  crossfade: number;
}

type Kind = 'gapless' | 'overlapping';

/** Keeps the best join in place between the current item and the next. */
export class Joiner {
  readonly #host: QueueHost;
  readonly #succession: () => Succession | undefined;
  #active: (Succession & JoinSides & { kind: Kind; join: Join }) | undefined;
  #timer: AbortController | undefined;
  #isDue = false;
  #isHandingOver = false;

  constructor(host: QueueHost, succession: () => Succession | undefined) {
    this.#host = host;
    this.#succession = succession;
  }

  /** The next item's track, if it is already sounding. */
  get begun(): Track | undefined {
    return this.#active?.join.hasBegun ? this.#active.next : undefined;
  }

  /** Something has changed. An end is several events, so this waits until all have been heard. */
  review(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    void Promise.resolve().then(() => {
      this.#isDue = false;
      if (!this.#isHandingOver) batch(() => this.#update());
    });
  }

  /** Leaves the join as it is while the queue starts the item that has begun. */
  async handOver(start: () => Promise<unknown>): Promise<void> {
    this.#isHandingOver = !!this.begun;
    try {
      await start();
    } finally {
      this.#isHandingOver = false;
      this.review();
    }
  }

  #update(): void {
    const { lifetime } = this.#host;
    this.#timer?.abort();
    if (lifetime.aborted) return;
    const succession = this.#succession();
    const sides = succession && this.#sidesOf(succession);
    const kind = sides && bestKind(sides, succession.crossfade);

    const active = this.#active;
    const isUnchanged =
      active?.kind === kind &&
      active?.from === sides?.from &&
      active?.to === sides?.to &&
      active?.crossfade === succession?.crossfade;
    if (active && !(isUnchanged && active.join.isPossible)) {
      this.#active = undefined;
      active.join.end(active.next.isWanted);
    }
    if (!kind) return;

    this.#active ??= { ...succession, ...sides, kind, join: joinOf(kind, sides, succession) };
    const wait = this.#active.join.update?.();
    if (wait === undefined) return;
    this.#timer = childOf(lifetime);
    environment.after(wait, this.#timer.signal, () => this.review());
  }

  #sidesOf({ current, next }: Succession): JoinSides | undefined {
    const { api } = this.#host;
    const from = playerLinkOf(current.adapter?.sound);
    const to = playerLinkOf(next.adapter?.sound);
    if (!from || !to || from === to || !next.isUsable || next.isWanted) return undefined;
    return {
      from,
      to,
      tune: () => next.adapter?.tune(...this.#host.levelsOf(next)),
      rate: () => api.rateOf(current),
    };
  }
}

function bestKind(sides: JoinSides, crossfade: number): Kind | undefined {
  const canOverlap = OverlappingJoin.isPossible(sides);
  if (GaplessJoin.isPossible(sides) && !(crossfade && canOverlap)) return 'gapless';
  return canOverlap ? 'overlapping' : undefined;
}

function joinOf(kind: Kind, sides: JoinSides, { crossfade }: Succession): Join {
  return kind === 'gapless' ? new GaplessJoin(sides) : new OverlappingJoin(sides, crossfade);
}
