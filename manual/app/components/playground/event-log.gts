import type { TOC } from '@ember/component/template-only';
import type { LoggedEvent } from './events';

const seconds = (ms: number): string => (ms / 1000).toFixed(2);
const isRepeated = ({ count }: LoggedEvent): boolean => count > 1;

const EventLog: TOC<{ Args: { events: LoggedEvent[] } }> = <template>
  <section class="event-log">
    <h2>Events, newest first</h2>
    <ol>
      {{#each @events as |event|}}
        <li>
          <small>{{seconds event.time}} s</small>
          <span>
            <code>{{event.name}}</code>
            {{#if (isRepeated event)}}<small>×{{event.count}}</small>{{/if}}
            {{event.details}}
          </span>
        </li>
      {{/each}}
    </ol>
  </section>
</template>;

export default EventLog;
