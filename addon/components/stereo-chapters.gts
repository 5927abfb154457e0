import type { SoundComponentArgs } from '../-private/components/args';
import Chapters from '../-private/components/parts/chapters';
import soundLoader from '../-private/components/sound-loader';
import { soundOptions } from '../-private/components/sound-options';
import TextComponent from '../-private/components/text-component';
import type { LoadOptions } from '../index';

export interface StereoChaptersSignature {
  Element: HTMLOListElement;
  Args: SoundComponentArgs &
    Pick<LoadOptions, 'parts' | 'xhr' | 'useConnections'> & {
      /** A list, a URL or `true`. Giving it loads the sound, unless `@load` is false. */
      chapters?: LoadOptions['chapters'];
    };
}

/** A sound's chapters. A click on one seeks there. It renders nothing while there are none. */
export default class StereoChapters extends TextComponent<StereoChaptersSignature> {
  /** @internal */
  override get options(): LoadOptions {
    const { chapters, parts, xhr, useConnections } = this.args;
    return soundOptions({ chapters, parts, xhr, useConnections });
  }

  private get loads(): boolean {
    return this.args.load ?? !!(this.options.chapters ?? this.options.parts);
  }

  <template>
    {{soundLoader this.identifier this.options load=this.loads}}
    {{#if this.player.chapters.isExpected}}
      <Chapters class="stereo" ...attributes @player={{this.player}} />
    {{/if}}
  </template>
}
