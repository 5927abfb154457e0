import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import type { LoadOptions } from 'ember-stereo';
import { EPISODE, STATION } from '../../data/examples';

const CONNECTIONS = ['NativeAudio', 'HLS', 'Howler', 'Icecast'];

const SAMPLES = {
  'A missing file and its mirror': `/audio/missing.mp3\n${EPISODE.url}`,
  'A picture': EPISODE.metadata.artwork,
  'A station': STATION,
};

interface Signature {
  Args: { onPlay: (urls: string[], options: LoadOptions) => void };
}

export default class UrlForm extends Component<Signature> {
  @tracked text = SAMPLES['A missing file and its mirror'];

  get urls(): string[] {
    return this.text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
  }

  fill = (text: string): void => {
    this.text = text;
  };

  type = ({ target }: Event): void => this.fill((target as HTMLTextAreaElement).value);

  submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const fields = new FormData(event.target as HTMLFormElement);
    const connection = fields.get('connection') as string;
    this.args.onPlay(this.urls, {
      useConnections: connection || undefined,
      live: fields.has('live') || undefined,
    });
  };

  <template>
    <form {{on "submit" this.submit}}>
      <label>
        URLs, one on each line
        <textarea
          rows="3"
          spellcheck="false"
          autocapitalize="off"
          value={{this.text}}
          {{on "input" this.type}}
        ></textarea>
      </label>
      <div class="samples">
        <small>Samples</small>
        {{#each-in SAMPLES as |name text|}}
          <button type="button" {{on "click" (fn this.fill text)}}>{{name}}</button>
        {{/each-in}}
      </div>
      <div>
        <label>
          Connection
          <select name="connection">
            <option value="">The defaults</option>
            {{#each CONNECTIONS as |key|}}<option>{{key}}</option>{{/each}}
          </select>
        </label>
        <label><input type="checkbox" name="live" /> It is a live station</label>
      </div>
      <button type="submit" disabled={{unless this.urls true}}>Play</button>
    </form>
  </template>
}
