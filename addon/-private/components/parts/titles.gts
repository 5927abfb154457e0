import Component from '@glimmer/component';
import type { PlayerModel } from '../player-model';
import { bylineOf, nameOf, textOf } from '../titles';
import '../theme.css';
import './titles.css';

interface Signature {
  Element: HTMLElement;
  Args: { player: PlayerModel; hasFallback?: boolean };
  Blocks: { default: [] };
}

/** The title, over a station's song or else the artist and the album. */
export default class Titles extends Component<Signature> {
  get title(): string {
    const { identifier, metadata, words } = this.args.player;
    if (this.args.hasFallback === false || !identifier) return textOf(metadata.title);
    return nameOf(identifier, metadata) || words.untitled;
  }

  get byline(): string {
    const { sound, metadata } = this.args.player;
    const song = sound?.nowPlaying;
    return bylineOf(song?.artist, song?.title) || bylineOf(metadata.artist, metadata.album);
  }

  <template>
    <span class="stereo-part stereo-titles" ...attributes>
      {{#if this.title}}<span class="stereo-title" dir="auto">{{this.title}}</span>{{/if}}
      <span class="stereo-subtitle">
        {{yield}}
        {{#if this.byline}}<span class="stereo-byline" dir="auto">{{this.byline}}</span>{{/if}}
      </span>
    </span>
  </template>
}
