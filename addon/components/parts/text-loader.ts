import Helper from '@ember/component/helper';
import { waitForPromise } from '@ember/test-waiters';
import type { LoadOptions, Sound } from '../../index';

type Text = Pick<LoadOptions, 'chapters' | 'transcript'>;

/** Gives a sound the chapters and the transcript of a component, if it was loaded with others or none. */
export default class TextLoader extends Helper<{
  Args: { Positional: [sound: Sound | undefined]; Named: Text };
}> {
  #sound: Sound | undefined;
  #text: Text = {};

  override compute([sound]: [Sound | undefined], { chapters, transcript }: Text): void {
    const isSame = chapters === this.#text.chapters && transcript === this.#text.transcript;
    if (sound === this.#sound && isSame) return;
    this.#sound = sound;
    this.#text = { chapters, transcript };
    // Loading changes tracked state, which has to wait until this render is over.
    void waitForPromise(Promise.resolve()).then(() => this.#load());
  }

  #load(): void {
    const sound = this.#sound;
    if (!sound || sound.isErrored || this.isDestroying) return;
    const isNews = ([name, value]: [string, unknown]): boolean =>
      value !== undefined && value !== sound.options?.[name as keyof Text];
    const news = Object.entries(this.#text).filter(isNews);
    if (news.length) void sound.load(Object.fromEntries(news));
  }
}
