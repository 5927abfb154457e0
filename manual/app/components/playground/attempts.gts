import type { TOC } from '@ember/component/template-only';
import type { Failure, FailureCode } from 'ember-stereo';
import type { Result } from './results';
import type { Trial } from './trial';

const ADVICE: Record<FailureCode, string> = {
  offline: 'This browser has no network.',
  unreachable:
    'Check that the host is up. If it is, it may have refused without CORS headers, which hides its answer from the page.',
  http: 'Check the address, and whether the host wants a token.',
  'not-audio': 'Look for the address of the audio itself, and not that of its page.',
  unsupported: 'Try another connection, or another format.',
  timeout: 'The host accepted the request, and was too slow to send audio.',
  policy:
    'A page on https cannot play from http, and a Content-Security-Policy must allow the host.',
  storage: "This browser's storage is full or forbidden.",
  unknown: "The browser's console and network panel may say more.",
};

const OUTCOMES: Record<Result['kind'], string> = {
  failed: 'failed',
  loaded: 'loaded',
  replaced: 'loaded, until another took over',
  waiting: 'Waiting…',
  overtaken: 'Still loading when a later URL was ready',
  unused: 'Not needed, since an earlier URL loaded',
};

function headline({ kind, connectionName, failure }: Result): string {
  const outcome = failure ? `${failure.code} ${failure.status ?? ''}` : OUTCOMES[kind];
  return connectionName ? `${connectionName}: ${outcome}` : outcome;
}

const adviceFor = ({ code = 'unknown' }: Failure): string => ADVICE[code];

const Attempts: TOC<{ Args: { trial: Trial } }> = <template>
  <section class="attempts" aria-live="polite">
    <h2>What was tried</h2>
    <ol>
      {{#each @trial.results as |result|}}
        <li data-result={{result.kind}}>
          <code>{{result.url}}</code>
          <strong>{{headline result}}</strong>
          {{#if result.failure}}
            <span>{{result.failure.error}}</span>
            <small>{{adviceFor result.failure}}</small>
          {{/if}}
        </li>
      {{/each}}
    </ol>
    {{#if @trial.error}}
      <p>Nothing played. {{@trial.error}}</p>
    {{/if}}
  </section>
</template>;

export default Attempts;
