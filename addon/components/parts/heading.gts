import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import type { Metadata, Sound } from '../../index';

interface Signature {
  Args: { sound: Sound | undefined; metadata: Metadata };
  /** Goes under the titles. */
  Blocks: { default: [] };
}

const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

const joined = (...parts: unknown[]): string => parts.map(textOf).filter(Boolean).join(' · ');

/** `artwork` is a URL, or the Media Session's list of images. The largest comes first. */
function picturesIn(artwork: unknown): string[] {
  const width = (image: Partial<MediaImage>): number => parseInt(image.sizes ?? '') || 0;
  return [artwork]
    .flat()
    .map((image) => (typeof image === 'string' ? { src: image } : { ...(image as MediaImage) }))
    .sort((a, b) => width(b) - width(a))
    .map(({ src }) => textOf(src));
}

/** The artwork and the titles. */
export default class Heading extends Component<Signature> {
  @tracked brokenPictures: readonly string[] = [];

  get picture(): string | undefined {
    const { sound, metadata } = this.args;
    return [sound?.chapter?.image, ...picturesIn(metadata.artwork)].find(
      (url) => url && !this.brokenPictures.includes(url),
    );
  }

  get title(): string {
    return textOf(this.args.metadata.title);
  }

  get byline(): string {
    const { sound, metadata } = this.args;
    const song = sound?.nowPlaying;
    return joined(song?.artist, song?.title) || joined(metadata.artist, metadata.album);
  }

  dropPicture = (): void => void (this.brokenPictures = [...this.brokenPictures, this.picture!]);

  <template>
    <div class="stereo-heading">
      {{#if this.picture}}
        <img class="stereo-artwork" src={{this.picture}} alt="" {{on "error" this.dropPicture}} />
      {{/if}}
      <div class="stereo-titles">
        {{#if this.title}}<div class="stereo-title"><bdi>{{this.title}}</bdi></div>{{/if}}
        {{#if this.byline}}<div class="stereo-byline"><bdi>{{this.byline}}</bdi></div>{{/if}}
        {{yield}}
      </div>
    </div>
  </template>
}
