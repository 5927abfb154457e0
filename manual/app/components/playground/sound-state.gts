import type { TOC } from '@ember/component/template-only';
import type { Sound } from 'ember-stereo';

const MEMBERS = [
  'isPlaying',
  'isLoading',
  'isBlocked',
  'isReconnecting',
  'isErrored',
  'error',
  'isStream',
  'isSeekable',
  'position',
  'duration',
  'percentLoaded',
  'mimeType',
  'nowPlaying',
] as const satisfies (keyof Sound)[];

function show(sound: Sound, member: keyof Sound): string {
  const value = sound[member];
  return typeof value === 'number'
    ? String(Math.round(value))
    : (JSON.stringify(value) ?? 'undefined');
}

const SoundState: TOC<{ Args: { sound: Sound } }> = <template>
  <section class="sound-state">
    <h2>The Sound</h2>
    <dl>
      {{#each MEMBERS as |member|}}
        <div>
          <dt>{{member}}</dt>
          <dd>{{show @sound member}}</dd>
        </div>
      {{/each}}
    </dl>
  </section>
</template>;

export default SoundState;
