// A stand-in for Google's Cast sender SDK, and one receiver that plays in an element of its own.
// Each part is checked against the same types as the addon is.
import { BufferGauge } from 'ember-stereo/-private/engine/buffer-gauge';

type Framework = typeof cast.framework;
type Media = chrome.cast.media.Media;
type Session = cast.framework.CastSession;
type Listener = (event: never) => void;
/** An enum as it is at run time. */
type Values<Enum> = { [Name in keyof Enum]?: `${Enum[Name] & string}` };

/** How long a message takes to or from the receiver. */
const LATENCY = 5;
let travelling = 0;

async function travel(): Promise<void> {
  travelling++;
  await new Promise((resolve) => setTimeout(resolve, LATENCY));
  travelling--;
}

/** Whether no message is on its way. */
export const isQuiet = (): boolean => !travelling;

class Events {
  readonly #listeners = new Map<string, Set<Listener>>();

  get listenerCount(): number {
    return [...this.#listeners.values()].reduce((sum, { size }) => sum + size, 0);
  }

  addEventListener(type: string, listener: Listener): void {
    this.#listeners.set(type, (this.#listeners.get(type) ?? new Set<Listener>()).add(listener));
  }

  removeEventListener(type: string, listener: Listener): void {
    this.#listeners.get(type)?.delete(listener);
  }

  emit(type: string, fields: object): void {
    for (const listener of this.#listeners.get(type) ?? []) listener({ type, ...fields } as never);
  }
}

/** The device. A test drives `element` to act as someone else's remote control. */
export class Television {
  readonly element = document.createElement('audio');
  readonly loads: chrome.cast.media.LoadRequest[] = [];
  readonly messages: [channel: string, message: object][] = [];
  info: chrome.cast.media.MediaInfo | undefined;
  mediaSessionId = 0;
  /** The element's volume is the device's, and this is on top of it. */
  streamVolume = 1;
  refuses = false;
  refusal: `${chrome.cast.ErrorCode}` | { code: `${chrome.cast.ErrorCode}` } = 'load_media_failed';
  /** While there is one, a load waits for it. */
  delay: Promise<unknown> | undefined;
  onChange = (): void => {};
  #gauge = new BufferGauge(this.element);

  constructor() {
    for (const name of ['playing', 'pause', 'seeked', 'timeupdate', 'loadedmetadata'])
      this.element.addEventListener(name, () => this.onChange());
    this.element.addEventListener('ended', () => this.stop());
  }

  /** A receiver gives a station no length, though Firefox gives this element one. */
  get duration(): number {
    if (!this.element.readyState) return 0;
    this.#gauge.update();
    return this.#gauge.isEndless ? 0 : this.element.duration;
  }

  get state(): `${chrome.cast.media.PlayerState}` {
    const { paused, readyState, ended } = this.element;
    if (!this.info) return 'IDLE';
    if (!readyState) return 'BUFFERING';
    return paused && !ended ? 'PAUSED' : 'PLAYING';
  }

  async load({ media, autoplay, currentTime }: chrome.cast.media.LoadRequest): Promise<void> {
    const { element } = this;
    this.info = media;
    this.mediaSessionId++;
    this.#gauge = new BufferGauge(element);
    element.src = media.contentId;
    element.playbackRate = 1;
    await new Promise((resolve, reject) => {
      element.addEventListener('loadedmetadata', resolve, { once: true });
      element.addEventListener('error', reject, { once: true });
      if (currentTime) element.currentTime = currentTime;
      if (autoplay) element.play().catch(() => {});
    }).catch(() => {
      this.stop();
      throw 'load_media_failed' satisfies `${chrome.cast.ErrorCode}`;
    });
  }

  stop(): void {
    this.info = undefined;
    this.element.removeAttribute('src');
    this.element.load();
    this.onChange();
  }
}

export class CastSdk {
  readonly tv = new Television();
  readonly context = new Events();
  readonly rejoined: string[] = [];
  options: cast.framework.CastOptions | undefined;
  pickerOpenings = 0;
  #seesReceiver = true;
  #session: Partial<Session> | null = null;
  readonly #controllers = new Map<Partial<cast.framework.RemotePlayer>, Events>();
  #uninstall = (): void => {};

  constructor() {
    this.tv.onChange = () => this.#report();
  }

  get listenerCount(): number {
    const all = [this.context, ...this.#controllers.values()];
    return all.reduce((sum, { listenerCount }) => sum + listenerCount, 0);
  }

  get hasSession(): boolean {
    return !!this.#session;
  }

  setSeesReceiver(sees: boolean): void {
    this.#seesReceiver = sees;
    this.context.emit('caststatechanged', {});
  }

  start(sessionState: `${cast.framework.SessionState}` = 'SESSION_STARTED'): void {
    this.#session = this.#newSession();
    this.#report();
    this.context.emit('sessionstatechanged', { sessionState, session: this.#session });
  }

  /** With `isAbrupt`, as when the receiver loses its power: no notice is given. */
  async end({ stops = true, isAbrupt = false } = {}): Promise<void> {
    if (!isAbrupt) {
      this.context.emit('sessionstatechanged', { sessionState: 'SESSION_ENDING' });
      if (stops) this.tv.stop();
      await travel();
    }
    this.#session = null;
    this.tv.stop();
    await Promise.resolve();
    this.context.emit('sessionstatechanged', { sessionState: 'SESSION_ENDED' });
  }

  /** What running Google's script does to the page. */
  install(): void {
    const page = window as unknown as { cast?: object; chrome?: { cast?: object } };
    const chromeBefore = page.chrome;
    page.cast = { framework: this.#framework() };
    (page.chrome ??= {}).cast = this.#base();
    this.#uninstall = () => {
      delete page.chrome?.cast;
      Object.assign(page, { cast: undefined, chrome: chromeBefore });
    };
  }

  uninstall(): void {
    this.tv.stop();
    this.#uninstall();
  }

  #status(): Partial<cast.framework.RemotePlayer> {
    const { element, info, state, duration } = this.tv;
    const isConnected = !!this.#session;
    return {
      isConnected,
      mediaInfo: isConnected ? info : undefined,
      playerState: isConnected ? (state as chrome.cast.media.PlayerState) : null,
      duration,
      currentTime: element.currentTime,
    };
  }

  /** As the SDK does, it sets one field at a time, with an event for each. */
  #report(): void {
    for (const [player, events] of this.#controllers) {
      for (const [field, value] of Object.entries(this.#status())) {
        if (Reflect.get(player, field) === value) continue;
        Reflect.set(player, field, value);
        events.emit('anyChanged', { field, value });
      }
    }
  }

  #newSession(): Partial<Session> {
    const { tv } = this;
    const command =
      <Request>(act: (request: Request) => unknown) =>
      (request: Request, done: () => void): void =>
        void travel().then(() => {
          act(request);
          this.#report();
          done();
        });
    const media = (): Partial<Media> => ({
      mediaSessionId: tv.mediaSessionId,
      idleReason: null,
      play: command(() => tv.element.play().catch(() => {})),
      pause: command(() => tv.element.pause()),
      stop: command(() => tv.stop()),
      setVolume: command<chrome.cast.media.VolumeRequest>(({ volume }) => {
        tv.streamVolume = volume.level!;
      }),
      seek: command<chrome.cast.media.SeekRequest>(({ currentTime }) => {
        tv.element.currentTime = currentTime;
      }),
    });
    return {
      getSessionId: () => 'den-1',
      getCastDevice: () => ({ friendlyName: 'Den' }) as chrome.cast.Receiver,
      getMediaSession: () => (tv.info ? (media() as Media) : null),
      getVolume: () => tv.element.volume,
      setVolume: async (level) => void (tv.element.volume = level),
      async sendMessage(channel, message: { playbackRate: number }) {
        tv.messages.push([channel, message]);
        tv.element.playbackRate = message.playbackRate;
        return undefined;
      },
      async loadMedia(request) {
        tv.loads.push(request);
        await Promise.all([travel(), tv.delay]);
        if (tv.refuses) throw tv.refusal;
        await tv.load(request);
        return undefined;
      },
    };
  }

  #framework(): { [Name in keyof Framework]?: unknown } {
    const [status, controllers] = [() => this.#status(), this.#controllers];
    const context: Partial<cast.framework.CastContext> = {
      addEventListener: this.context.addEventListener.bind(this.context),
      removeEventListener: this.context.removeEventListener.bind(this.context),
      setOptions: (options) => void (this.options = options),
      getCastState: () =>
        (this.#seesReceiver ? 'NOT_CONNECTED' : 'NO_DEVICES_AVAILABLE') as cast.framework.CastState,
      getCurrentSession: () => this.#session as Session | null,
      endCurrentSession: (stops) => void this.end({ stops }),
      requestSession: async () => {
        this.pickerOpenings++;
        await travel();
        return void this.start();
      },
    };
    return {
      CastContext: { getInstance: () => context },
      CastContextEventType: {
        CAST_STATE_CHANGED: 'caststatechanged',
        SESSION_STATE_CHANGED: 'sessionstatechanged',
      } satisfies Values<Framework['CastContextEventType']>,
      CastState: {
        NO_DEVICES_AVAILABLE: 'NO_DEVICES_AVAILABLE',
      } satisfies Values<Framework['CastState']>,
      SessionState: {
        NO_SESSION: 'NO_SESSION',
        SESSION_STARTED: 'SESSION_STARTED',
        SESSION_RESUMED: 'SESSION_RESUMED',
        SESSION_ENDING: 'SESSION_ENDING',
        SESSION_ENDED: 'SESSION_ENDED',
      } satisfies Values<Framework['SessionState']>,
      RemotePlayerEventType: {
        ANY_CHANGE: 'anyChanged',
      } satisfies Values<Framework['RemotePlayerEventType']>,
      RemotePlayer: class {
        constructor() {
          Object.assign(this, status());
        }
      },
      RemotePlayerController: class
        extends Events
        implements Partial<cast.framework.RemotePlayerController>
      {
        constructor(player: cast.framework.RemotePlayer) {
          super();
          controllers.set(player, this);
        }
      },
    };
  }

  #base(): { [Name in keyof typeof chrome.cast]?: unknown } {
    type Namespace = typeof chrome.cast.media;
    const media: { [Name in keyof Namespace]?: unknown } = {
      DEFAULT_MEDIA_RECEIVER_APP_ID: 'default-receiver',
      IdleReason: { ERROR: 'ERROR' } satisfies Values<Namespace['IdleReason']>,
      StreamType: { BUFFERED: 'BUFFERED', LIVE: 'LIVE' } satisfies Values<Namespace['StreamType']>,
      GenericMediaMetadata: class {},
      PlayRequest: class {},
      PauseRequest: class {},
      StopRequest: class {},
      SeekRequest: class {},
      VolumeRequest: class {
        constructor(volume: chrome.cast.Volume) {
          Object.assign(this, { volume });
        }
      },
      MediaInfo: class {
        constructor(...[contentId, contentType]: ConstructorParameters<Namespace['MediaInfo']>) {
          Object.assign(this, { contentId, contentType });
        }
      },
      LoadRequest: class {
        constructor(...[info]: ConstructorParameters<Namespace['LoadRequest']>) {
          Object.assign(this, { media: info, autoplay: true });
        }
      },
    };
    return {
      media,
      Volume: class {
        constructor(level: number) {
          Object.assign(this, { level });
        }
      },
      AutoJoinPolicy: {
        ORIGIN_SCOPED: 'origin_scoped',
      } satisfies Values<typeof chrome.cast.AutoJoinPolicy>,
      requestSessionById: (id: string) => {
        this.rejoined.push(id);
        void travel().then(() => this.start('SESSION_RESUMED'));
      },
    };
  }
}
