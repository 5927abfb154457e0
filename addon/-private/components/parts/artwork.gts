import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import type { Stereo } from '../../../index';
import Icon from '../icon';
import { textOf } from '../titles';
import '../theme.css';
import './artwork.css';

interface Signature {
  Element: HTMLElement;
  Args: {
    /** A URL, or the Media Session's list of images. */
    artwork: unknown;
    /** A URL to try before `artwork`. */
    first?: string;
    /** Shows a blank tile where there is no picture. */
    hasFallback?: boolean;
  };
}

function picturesIn(artwork: unknown): string[] {
  const width = (image: Partial<MediaImage>): number => parseInt(image.sizes ?? '') || 0;
  return [artwork]
    .flat()
    .map((image) => (typeof image === 'string' ? { src: image } : { ...(image as MediaImage) }))
    .sort((a, b) => width(b) - width(a))
    .map(({ src }) => textOf(src));
}

/** The best picture that loads, from a download if one has it. */
export default class Artwork extends Component<Signature> {
  @service declare stereo: Stereo;
  @tracked broken: readonly (string | undefined)[] = [];

  get picture(): string | undefined {
    const pictures = [this.args.first, ...picturesIn(this.args.artwork)];
    return pictures
      .map((url) => url && this.stereo._downloads.pictureFor(url))
      .find((url) => url && !this.broken.includes(url));
  }

  markBroken = (): void => void (this.broken = [...this.broken, this.picture]);

  <template>
    {{#if this.picture}}
      <img
        class="stereo-part stereo-artwork"
        loading="lazy"
        src={{this.picture}}
        alt=""
        ...attributes
        {{on "error" this.markBroken}}
      />
    {{else if @hasFallback}}
      <span class="stereo-part stereo-artwork" ...attributes><Icon @name="note" /></span>
    {{/if}}
  </template>
}
