import { hash } from '@ember/helper';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import type { PlayerArgs } from '../-private/components/args';
import { hasNextTrack } from '../-private/components/nav-actions';
import Artwork from '../-private/components/parts/artwork';
import CastButton from '../-private/components/parts/cast-button';
import Chapters from '../-private/components/parts/chapters';
import DownloadButton from '../-private/components/parts/download-button';
import NavButton from '../-private/components/parts/nav-button';
import PlayButton from '../-private/components/parts/play-button';
import Progress from '../-private/components/parts/progress';
import ShareButton from '../-private/components/parts/share-button';
import SkipButton from '../-private/components/parts/skip-button';
import SleepMenu from '../-private/components/parts/sleep-menu';
import SpeedMenu from '../-private/components/parts/speed-menu';
import Status from '../-private/components/parts/status';
import Time from '../-private/components/parts/time';
import Timeline from '../-private/components/parts/timeline';
import Titles from '../-private/components/parts/titles';
import Transcript from '../-private/components/parts/transcript';
import Volume from '../-private/components/parts/volume';
import { PlayerModel, type Subject } from '../-private/components/player-model';
import { joinPlayer } from '../-private/components/region';
import soundLoader from '../-private/components/sound-loader';
import { NamedSubject, QueueSubject } from '../-private/components/subjects';
import timeLink from '../-private/components/time-link';
import type { Controls } from '../-private/components/types';
import { withEnglish, type Words } from '../-private/components/words';
import type { LoadOptions, Stereo } from '../index';

export type { Controls, PlayerState } from '../-private/components/types';
export type { Translation as Words } from '../-private/components/words';

/** The arguments and the blocks of `<StereoControls>`. */
export interface StereoControlsSignature {
  /** The arguments of `<StereoPlayer>`, with every option of `stereo.play`. */
  Args: PlayerArgs & LoadOptions;
  /** The layout, which is all that it renders. */
  Blocks: {
    /** Your layout. It is given the parts and the values of the player. */
    default: [Controls];
  };
}

/**
 * A player with no layout and no element. It yields `Controls`, the parts of the bar and the
 * player, for an app to arrange. With neither `@identifier` nor `@queue` it follows
 * `stereo.selection`, with that sound's own options.
 *
 * The keys of `<StereoPlayer>` work while a part has the focus. A part's own styles have no
 * specificity. It takes the font and the colour of the text around it, and the CSS properties of
 * `<StereoPlayer>` set other colours. Inside the block of the bar or the player, parts have the
 * stock theme and its stronger selectors.
 */
export default class StereoControls extends Component<StereoControlsSignature> {
  /** @internal */ @service declare stereo: Stereo;

  private readonly player = new PlayerModel(this);
  private readonly named = new NamedSubject(this);
  private readonly queued = new QueueSubject(this);

  /** @internal */
  @cached
  get words(): Words {
    return withEnglish(this.args.words);
  }

  /** @internal */
  get subject(): Subject | undefined {
    if (this.player.followsSelection) return this.stereo._core.selector.selection;
    return this.args.queue ? this.queued : this.named;
  }

  private get isNamed(): boolean {
    return this.subject === this.named;
  }

  /** The selection has been given its own chapters and transcript, and needs no loader for those. */
  private get hasLoader(): boolean {
    return !this.player.followsSelection || !!this.args.load;
  }

  private get hasNextTrack(): boolean {
    return hasNextTrack(this.player);
  }

  private region = modifier((element: HTMLElement, _: [], named: { shortcuts?: boolean }) =>
    joinPlayer(element, this.player, named.shortcuts),
  );

  <template>
    {{~#let this.player as |player|~}}
      {{~#if this.hasLoader}}{{soundLoader player.identifier player.options load=@load}}{{/if~}}
      {{~#if this.isNamed~}}
        {{~timeLink player.proxy position=this.named.linkedPosition onSeek=this.named.recordSeek~}}
      {{~/if~}}
      {{~yield
        (hash
          Artwork=(component
            Artwork artwork=player.metadata.artwork first=player.chapters.current.image
          )
          Titles=(component Titles player=player)
          Status=(component Status player=player)
          PlayButton=(component PlayButton player=player)
          SkipButton=(component SkipButton player=player)
          PreviousButton=(component NavButton player=player way="previous")
          NextButton=(component NavButton player=player way="next")
          Timeline=(component Timeline player=player)
          Progress=(component Progress player=player)
          Time=(component Time player=player)
          Volume=(component Volume player=player)
          SpeedMenu=(component SpeedMenu player=player)
          SleepMenu=(component SleepMenu player=player)
          DownloadButton=(component DownloadButton player=player)
          ShareButton=(component ShareButton player=player)
          CastButton=(component CastButton player=player)
          Chapters=(component Chapters player=player)
          Transcript=(component Transcript player=player)
          region=this.region
          state=player.state
          metadata=player.metadata
          position=player.position
          duration=player.duration
          isLive=player.isLive
          behindLive=player.behindLive
          hasNextTrack=this.hasNextTrack
          hasChapters=player.chapters.isExpected
          hasTranscript=player.transcript.isExpected
          words=this.words
          toggle=player.toggle
        )
      ~}}
    {{~/let~}}
  </template>
}
