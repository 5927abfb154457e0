import { invokeHelper } from '@ember/helper';
import { on } from '@ember/modifier';
import { getValue } from '@glimmer/tracking/primitives/cache';
import TogglePlaySound from '../helpers/toggle-play-sound';
import type { Identifier, LoadOptions, Metadata, QueueItem } from '../index';
import Button from './parts/button';
import Heading from './parts/heading';
import Icon, { type IconName } from './parts/icon';
import Output from './parts/output';
import SleepMenu from './parts/sleep-menu';
import SoundComponent, { type SoundArgs } from './parts/sound-component';
import SpeedMenu from './parts/speed-menu';
import Timeline from './parts/timeline';
import Transport from './parts/transport';
import type { Words } from './parts/words';
import StereoChapters from './stereo-chapters';
import StereoTranscript from './stereo-transcript';
import './parts/theme.css';
import './parts/controls.css';
import './parts/timeline.css';
import './stereo-player.css';

export type { Words };

export interface StereoPlayerSignature {
  Element: HTMLDivElement;
  /** Every option of `stereo.play` is an argument too. */
  Args: SoundArgs &
    LoadOptions & {
      /** Shows and plays `stereo.queue`, in place of `@identifier`. */
      queue?: boolean;
      /** How far the skip buttons go, in milliseconds: 15000 unless given. */
      skip?: number | string;
      /** `false` leaves out the cast button, and so never looks for a receiver. */
      casting?: boolean;
    };
  /** Goes under the controls. */
  Blocks: { default: [] };
}

type State = 'idle' | 'loading' | 'blocked' | 'playing' | 'reconnecting' | 'paused' | 'failed';

const PLAY_BUTTON = {
  idle: ['play', 'play'],
  loading: ['waiting', 'cancel'],
  blocked: ['play', 'play'],
  playing: ['pause', 'pause'],
  reconnecting: ['pause', 'pause'],
  paused: ['play', 'play'],
  failed: ['retry', 'retry'],
} as const satisfies Record<State, [IconName, keyof Words]>;

const OWN_ARGS = ['identifier', 'words', 'queue', 'skip', 'casting'];

/** A whole player. It shows only the controls that apply to its sound. */
export default class StereoPlayer extends SoundComponent<StereoPlayerSignature> {
  readonly #toggle = invokeHelper(this, TogglePlaySound, () => ({
    positional: [this.identifier],
    named: { ...this.options, load: false },
  }));

  get item(): QueueItem | undefined {
    if (!this.args.queue) return undefined;
    const { items, index } = this.stereo.queue;
    return items[Math.max(0, index)];
  }

  override get identifier(): Identifier {
    return this.args.queue ? this.item?.identifier : super.identifier;
  }

  get options(): LoadOptions & { load?: boolean } {
    const given = Object.entries(this.args).filter(([name]) => !OWN_ARGS.includes(name));
    return { ...Object.fromEntries(given), ...this.item?.options };
  }

  get metadata(): Metadata {
    return { ...this.options.metadata, ...this.stereo.metadataCache.find(this.identifier) };
  }

  get label(): string {
    const { title } = this.metadata;
    return typeof title === 'string' && title ? title : this.words.player;
  }

  get isCurrent(): boolean {
    return !!this.sound && this.sound === this.stereo.currentSound;
  }

  get isLive(): boolean {
    const { sound, options } = this;
    if (sound) return sound.isStream || sound.isLive;
    return !!(options.live ?? options.timeShift) || Number(options.duration) === Infinity;
  }

  get offersCasting(): boolean {
    return this.args.casting !== false;
  }

  get state(): State {
    const { sound } = this;
    const { isBlocked, isLoading, isErrored } = this.stereo.soundProxy(this.identifier);
    if (isBlocked) return 'blocked';
    if (sound?.isReconnecting) return 'reconnecting';
    if (sound?.isPlaying) return 'playing';
    if (isLoading) return 'loading';
    if (isErrored) return 'failed';
    return sound?.hasPlayed ? 'paused' : 'idle';
  }

  get status(): string | undefined {
    const { state, words } = this;
    if (state === 'failed')
      return words.failed(this.stereo.soundProxy(this.identifier).errorOf() ?? '');
    const isWaiting = state === 'loading' || state === 'blocked' || state === 'reconnecting';
    return isWaiting ? words[state] : undefined;
  }

  get playButton(): { icon: IconName; label: string } {
    const [icon, word] = PLAY_BUTTON[this.state];
    return { icon, label: this.words[word] };
  }

  toggle = (): unknown => {
    const isUnderWay = ['loading', 'playing', 'reconnecting'].includes(this.state);
    if (this.args.queue && !isUnderWay) return this.stereo.queue.play();
    return (getValue(this.#toggle) as () => unknown)();
  };

  goLive = (): void => {
    if (!this.sound?.isPlaying) this.toggle();
    if (this.isCurrent) this.stereo.goLive();
  };

  /** A pointer or the focus arrives well before a click, and that is time to fetch hls.js. */
  prewarm = (): void => {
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
      data-state={{this.state}}
      ...attributes
      {{on "pointerenter" this.prewarm}}
      {{on "focusin" this.prewarm}}
    >
      <Heading @sound={{this.sound}} @metadata={{this.metadata}}>
        <div class="stereo-status" role="status"><bdi>{{this.status}}</bdi></div>
      </Heading>

      <Timeline
        @identifier={{this.identifier}}
        @sound={{this.sound}}
        @duration={{this.options.duration}}
        @isLive={{this.isLive}}
        @onGoLive={{this.goLive}}
        @words={{this.words}}
      />

      <div class="stereo-controls">
        <Transport
          @identifier={{this.identifier}}
          @sound={{this.sound}}
          @isLive={{this.isLive}}
          @isCurrent={{this.isCurrent}}
          @hasQueue={{@queue}}
          @skip={{@skip}}
          @words={{this.words}}
        >
          <Button
            class="stereo-play"
            @icon={{this.playButton.icon}}
            @label={{this.playButton.label}}
            @isDisabled={{unless this.identifier true}}
            @onPress={{this.toggle}}
          />
        </Transport>
        <div class="stereo-settings">
          {{#unless this.isLive}}
            <SpeedMenu @sound={{this.sound}} @isCurrent={{this.isCurrent}} @words={{this.words}} />
          {{/unless}}
          <SleepMenu
            @sound={{this.sound}}
            @isLive={{this.isLive}}
            @isCurrent={{this.isCurrent}}
            @words={{this.words}}
          />
          <Output @offersCasting={{this.offersCasting}} @words={{this.words}} />
        </div>
      </div>

      <div class="stereo-panels">
        {{~#if this.sound.chapters.length~}}
          <details class="stereo-panel" open>
            <summary>{{this.words.chapters}}<Icon @name="expand" /></summary>
            <StereoChapters @identifier={{this.sound}} @words={{@words}} />
          </details>
        {{~/if~}}
        {{~#if this.sound.cues.length~}}
          <details class="stereo-panel stereo-panel-wide" open>
            <summary>{{this.words.transcript}}<Icon @name="expand" /></summary>
            <StereoTranscript @identifier={{this.sound}} @words={{@words}} />
          </details>
        {{~/if~}}
      </div>

      {{yield}}
    </div>
  </template>
}
