import { on } from '@ember/modifier';
import { cached, tracked } from '@glimmer/tracking';
import { toNumber } from '../-private/formats/numbers';
import type { Identifier, LoadOptions, QueueItem, Sound } from '../index';
import '../-private/components/theme.css';
import type { ControlArgs, SoundComponentArgs } from '../-private/components/args';
import PlayerBody from '../-private/components/layouts/player-body';
import { PlayerModel, type Subject } from '../-private/components/player-model';
import { playerShortcuts } from '../-private/components/shortcuts';
import SoundComponent from '../-private/components/sound-component';
import soundLoader from '../-private/components/sound-loader';
import { soundOptions } from '../-private/components/sound-options';
import { chapterNav, queueNav, type NavActions } from '../-private/components/nav-actions';
import TextPanels from '../-private/components/layouts/text-panels';
import timeLink from '../-private/components/time-link';
import { textOf } from '../-private/components/titles';
import './stereo-player.css';

export type { Translation as Words } from '../-private/components/words';

interface OwnArgs extends SoundComponentArgs, ControlArgs {
  /** Shows and plays `stereo.queue`, in place of `@identifier`. */
  queue?: boolean;
}

export interface StereoPlayerSignature {
  Element: HTMLDivElement;
  /** Every option of `stereo.play` is an argument too. */
  Args: OwnArgs & LoadOptions;
  /** Goes under the controls. */
  Blocks: { default: [] };
}

const OWN_ARGS: string[] = [
  'identifier',
  'load',
  'queue',
  'words',
  'skip',
  'skipBack',
  'skipForward',
  'shareUrl',
  'casting',
] satisfies (keyof OwnArgs)[];

/** A whole player. It shows only the controls that apply to its sound. */
export default class StereoPlayer extends SoundComponent<StereoPlayerSignature> {
  private readonly player = new PlayerModel(this);

  /** A seek before the first play wins over `@position`. */
  @tracked private seekedSound: Sound | undefined;

  private get item(): QueueItem | undefined {
    if (!this.args.queue) return undefined;
    const { items, index } = this.stereo._queue;
    return items[Math.max(0, index)];
  }

  /** @internal */
  override get identifier(): Identifier {
    return this.args.queue ? this.item?.identifier : super.identifier;
  }

  @cached
  private get options(): LoadOptions {
    const given = Object.entries(this.args).filter(([name]) => !OWN_ARGS.includes(name));
    // An item that has played resumes from its place, not from `position`.
    const resume = this.item && this.item === this.stereo._queue.current && { position: undefined };
    return soundOptions({ ...Object.fromEntries(given), ...this.item?.options, ...resume });
  }

  private get linkedPosition(): number | undefined {
    return this.args.queue ? undefined : toNumber(this.args.position);
  }

  /** `@position`, until the sound has played or seeked, on this page or before a reload. */
  private get startsAt(): number | undefined {
    const { linkedPosition } = this;
    const proxy = this.stereo.soundProxy(this.identifier);
    const sound = proxy.value;
    const hasOwnPlace = sound && (sound.hasPlayed || sound === this.seekedSound);
    return hasOwnPlace || linkedPosition === undefined
      ? undefined
      : proxy.startFor(linkedPosition, this.options);
  }

  /** @internal */
  @cached
  get subject(): Subject {
    const { stereo, identifier, options, startsAt } = this;
    const play = this.args.queue
      ? () => stereo._queue.play()
      : () => stereo.play(identifier, { silenceErrors: true, ...options, position: startsAt });
    return { identifier, options, startsAt, play };
  }

  private get label(): string {
    return textOf(this.player.metadata.title) || this.words.player;
  }

  private get nav(): NavActions {
    if (!this.args.queue) return chapterNav(this.player);
    const queue = this.stereo._queue;
    const { previous, next } = queueNav(this.player);
    if (queue.index >= 0) return { previous, next };
    // Before its first play, the queue's next item is the one that is shown.
    return { previous, next: { ...next, isDisabled: !queue.items[1], go: () => queue.play(1) } };
  }

  private recordSeek = (sound: Sound): void => {
    if (this.startsAt !== undefined) this.seekedSound = sound;
  };

  /** Hover or focus comes well before a click, which leaves time to fetch hls.js. */
  private prewarm = (): void => {
    const { stereo, identifier } = this;
    if (this.sound) return;
    const [named] = [this.options.useConnections ?? []].flat();
    const first = named ?? stereo.connections.find((connection) => connection.canPlay(identifier));
    const key = typeof first === 'function' ? (first as { key?: string }).key : first;
    if (key) void stereo.prewarmConnection(key);
  };

  <template>
    <div
      class="stereo stereo-player"
      role="group"
      aria-label={{this.label}}
      data-state={{this.player.state}}
      ...attributes
      {{on "pointerenter" this.prewarm}}
      {{on "focusin" this.prewarm}}
      {{playerShortcuts this.player}}
      {{timeLink this.player.proxy position=this.linkedPosition onSeek=this.recordSeek}}
    >
      {{soundLoader this.identifier this.options load=@load}}
      <PlayerBody @player={{this.player}} @nav={{this.nav}} />
      <div class="stereo-panels"><TextPanels @player={{this.player}} /></div>
      {{yield}}
    </div>
  </template>
}
