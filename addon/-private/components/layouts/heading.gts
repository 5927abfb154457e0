import Component from '@glimmer/component';
import Artwork from '../parts/artwork';
import type { PlayerModel } from '../player-model';
import { bylineOf, nameOf, textOf } from '../titles';
import './heading.css';

interface Signature {
  Args: {
    player: PlayerModel;
    status: string | undefined;
    /** Shows a fallback title and tile for a sound with no metadata. */
    hasFallbacks?: boolean;
  };
  Blocks: { default: [] };
}

export default class Heading extends Component<Signature> {
  get title(): string {
    const { identifier, metadata, words } = this.args.player;
    if (!this.args.hasFallbacks) return textOf(metadata.title);
    return nameOf(identifier, metadata) || words.untitled;
  }

  get byline(): string {
    const { sound, metadata } = this.args.player;
    const song = sound?.nowPlaying;
    return bylineOf(song?.artist, song?.title) || bylineOf(metadata.artist, metadata.album);
  }

  <template>
    <div class="stereo-heading">
      <Artwork
        @artwork={{@player.metadata.artwork}}
        @first={{@player.sound.chapter.image}}
        @hasFallback={{@hasFallbacks}}
      />
      <div class="stereo-titles {{if @status 'stereo-has-status'}}">
        {{#if this.title}}<div class="stereo-title" dir="auto">{{this.title}}</div>{{/if}}
        <div class="stereo-subtitle">
          {{yield}}
          {{#if this.byline}}<div class="stereo-byline" dir="auto">{{this.byline}}</div>{{/if}}
        </div>
        <div class="stereo-status" role="status" dir="auto">{{@status}}</div>
      </div>
    </div>
  </template>
}
