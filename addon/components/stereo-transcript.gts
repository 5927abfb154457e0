import type { SoundComponentArgs } from '../-private/components/args';
import Transcript from '../-private/components/parts/transcript';
import soundLoader from '../-private/components/sound-loader';
import { soundOptions } from '../-private/components/sound-options';
import TextComponent from '../-private/components/text-component';
import type { LoadOptions } from '../index';

export interface StereoTranscriptSignature {
  Element: HTMLDivElement;
  Args: SoundComponentArgs &
    Pick<LoadOptions, 'parts' | 'xhr' | 'useConnections'> & {
      /** A WebVTT, SRT or JSON file's URL. Giving it loads the sound, unless `@load` is false. */
      transcript?: string;
    };
}

/**
 * A sound's transcript, which follows the audio and can be searched. A click on a cue seeks there.
 * It renders nothing while there are no cues.
 */
export default class StereoTranscript extends TextComponent<StereoTranscriptSignature> {
  /** @internal */
  override get options(): LoadOptions {
    const { transcript, parts, xhr, useConnections } = this.args;
    return soundOptions({ transcript, parts, xhr, useConnections });
  }

  private get loads(): boolean {
    return this.args.load ?? !!this.options.transcript;
  }

  <template>
    {{soundLoader this.identifier this.options load=this.loads}}
    {{#if this.player.transcript.isExpected}}
      <Transcript class="stereo" ...attributes @player={{this.player}} />
    {{/if}}
  </template>
}
