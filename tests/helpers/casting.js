import { settled } from '@ember/test-helpers';
import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { CastSdk, isQuiet } from './cast-sdk';
import { until } from './ears';
import { idle } from './timers';

export const SESSION_ID = 'ember-stereo:cast:session-id';
export const CAST_EVENTS = ['connecting', 'connected', 'disconnected'].map(
  (name) => `audio-cast-${name}`,
);

/** Gives each test `this.sdk`, which arrives in place of Google's script, `this.tv` and `this.scripts`. */
export function setupCastSdk(hooks) {
  let restore;
  hooks.beforeEach(function () {
    this.sdk = new CastSdk();
    this.tv = this.sdk.tv;
    this.scripts = [];
    restore = useEnvironment({
      loadScript: async (url) => {
        this.scripts.push(url);
        await Promise.resolve();
        this.sdk.install();
        window.__onGCastApiAvailable(true);
      },
    });
  });
  hooks.afterEach(function () {
    this.sdk.uninstall();
    restore();
    delete window.__onGCastApiAvailable;
    localStorage.removeItem(SESSION_ID);
  });
}

/** Resolves with the payload of the next such event. */
export const next = (stereo, name) => new Promise((resolve) => stereo.one(name, resolve));

/** Resolves once the page and the receiver have nothing more to say to each other. */
export async function castSettled() {
  do {
    await until(isQuiet);
    await settled();
    await idle();
  } while (!isQuiet());
}

export async function startCast(stereo) {
  stereo.ensureCastSdkSetup();
  await until(() => stereo.isCastingAvailable);
  await Promise.all([next(stereo, 'audio-cast-connected'), stereo.showCastMenu()]);
}

/** What a listener can do to the sound that plays, at speed 2, while a receiver loads the next. */
export const WHILE_LOADING = {
  'a new volume': (stereo) => (stereo.volume = 50),
  muting: (stereo) => stereo.toggleMute(),
  'a fade': (stereo) => void stereo.fade(40, 0),
  'a seek': (stereo) => (stereo.currentSound.position = 30_000),
};

/** Each gives an element a browser's interface, with a receiver behind it. */
export const INTERFACES = {
  'Remote Playback'(element) {
    const remote = Object.assign(new EventTarget(), { state: 'disconnected' });
    const change = (state, name) => {
      remote.state = state;
      remote.dispatchEvent(new Event(name));
    };
    let tell;
    remote.watchAvailability = async (callback) => void (tell = callback);
    remote.cancelWatchAvailability = async () => {};
    remote.prompt = async () => {
      change('connecting', 'connecting');
      change('connected', 'connect');
    };
    const leave = () => change('disconnected', 'disconnect');
    Object.defineProperties(element, {
      remote: { value: remote },
      disableRemotePlayback: {
        set(isDisabled) {
          if (isDisabled && remote.state === 'connected') leave();
        },
      },
    });
    return { appear: () => tell(true), leave };
  },
  AirPlay(element) {
    const route = { pickerOpenings: 0 };
    const change = (value) => {
      const name = 'webkitCurrentPlaybackTargetIsWireless';
      Object.defineProperty(element, name, { value, configurable: true });
      element.dispatchEvent(new Event('webkitcurrentplaybacktargetiswirelesschanged'));
    };
    element.webkitShowPlaybackTargetPicker = () => {
      route.pickerOpenings++;
      change(true);
    };
    const appear = () =>
      element.dispatchEvent(
        Object.assign(new Event('webkitplaybacktargetavailabilitychanged'), {
          availability: 'available',
        }),
      );
    return Object.assign(route, { appear, leave: () => change(false), return: () => change(true) });
  },
};
