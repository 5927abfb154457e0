import type { LoadClip } from 'ember-stereo/-private/effects/clip';
import { testing } from 'ember-stereo/-private/platform';
import FakeMediaElement from '../utils/fake-media-element';
import { scriptOf } from './script';
import { resetWorld } from './world';

let users = 0;
let ownDescriptor: PropertyDescriptor | undefined;

const loadClip: LoadClip = (url) => {
  const script = scriptOf(url);
  if ('error' in script) return Promise.reject(new Error(script.error));
  return Promise.resolve({
    mute(): void {},
    start(loop, onEnded) {
      const element = Object.assign(new FakeMediaElement(), { src: url, loop });
      const stop = (): void => {
        element.removeAttribute('src');
        element.load();
      };
      element.addEventListener('ended', onEnded);
      element.play().catch(stop);
      return stop;
    },
  });
};

function install(): void {
  const create = document.createElement.bind(document);
  ownDescriptor = Object.getOwnPropertyDescriptor(document, 'createElement');
  document.createElement = (name: string, options?: ElementCreationOptions): HTMLElement =>
    /^(audio|video)$/i.test(name) ? new FakeMediaElement() : create(name, options);
  Object.assign(testing, { scripted: true, loadClip });
}

function uninstall(): void {
  resetWorld();
  Object.assign(testing, { scripted: false, loadClip: undefined });
  if (ownDescriptor) Object.defineProperty(document, 'createElement', ownDescriptor);
  else Reflect.deleteProperty(document, 'createElement');
}

/** `document.createElement` makes fakes for audio and video, until `restore()`. */
export function stubAudio(): { restore(): void } {
  let isRestored = false;
  if (!users++) install();
  return {
    restore(): void {
      if (!isRestored && !--users) uninstall();
      isRestored = true;
    },
  };
}
