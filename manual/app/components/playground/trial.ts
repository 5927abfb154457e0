import { tracked } from '@glimmer/tracking';
import type { LoadOptions, RequestPromise, Sound, Stereo } from 'ember-stereo';
import { EVENT_NAMES, type LoggedEvent, logged, type EventName } from './events';
import { type Load, type Result, resultsOf } from './results';

/** One play of some URLs, and all that the service tells of it. */
export class Trial {
  @tracked events: LoggedEvent[] = [];
  @tracked private loads: Load[] = [];

  readonly #stereo: Stereo;
  readonly #urls: string[];
  readonly #request: RequestPromise;
  readonly #startedAt = performance.now();
  readonly #listeners = EVENT_NAMES.map(
    (name) => [name, (payload: object) => this.#log(name, payload)] as const,
  );

  constructor(stereo: Stereo, urls: string[], options: LoadOptions) {
    this.#stereo = stereo;
    this.#urls = urls;
    for (const [name, listener] of this.#listeners) stereo.on(name, listener);
    stereo.on('current-sound-changed', this.#noteLoad);
    this.#request = stereo.play(urls, { ...options, remember: false, silenceErrors: true });
  }

  /** A mirror that takes over is another Sound, so this is not the request's own. */
  get sound(): Sound | undefined {
    return this.#stereo.findSound(this.#urls);
  }

  get results(): Result[] {
    return resultsOf({
      urls: [...new Set(this.#urls.map((url) => URL.parse(url, document.baseURI)?.href ?? url))],
      failures: this.#request.value?.failures ?? this.sound?.failures ?? [],
      loads: this.loads,
      isTrying: this.#request.isRunning && !this.sound,
    });
  }

  /** Why nothing played. */
  get error(): string | undefined {
    return this.#request.value?.error;
  }

  /** Also forgets the Sound, which the next play of its URL would resume without trying anything. */
  end(): void {
    for (const [name, listener] of this.#listeners) this.#stereo.off(name, listener);
    this.#stereo.off('current-sound-changed', this.#noteLoad);
    this.#request.cancel();
    this.#stereo.removeSound(this.#urls);
  }

  readonly #noteLoad = ({ sound }: { sound: Sound | null }): void => {
    if (sound)
      this.loads = [...this.loads, { url: sound.url, connectionName: sound.connectionName }];
  };

  #log(name: EventName, payload: object): void {
    this.events = logged(this.events, name, payload, performance.now() - this.#startedAt);
  }
}
