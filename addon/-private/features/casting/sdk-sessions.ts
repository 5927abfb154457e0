import { SessionReceiver } from '../../connections/cast/session-receiver';
import { ignore, onAbort } from '../../utils/async';
import { readStored, writeStored } from '../../utils/storage';
import type { Cast } from './cast';

const SESSION_ID = 'ember-stereo:cast:session-id';

/** Follows the receivers and sessions of the Cast SDK, which must be loaded. */
export class SdkSessions {
  readonly #context = cast.framework.CastContext.getInstance();
  readonly #cast: Cast;
  #active: { id: string; receiver: SessionReceiver } | undefined;

  constructor(activeCast: Cast, lifetime: AbortSignal, availabilityChanged: () => void) {
    const context = this.#context;
    const { CAST_STATE_CHANGED, SESSION_STATE_CHANGED } = cast.framework.CastContextEventType;
    const onEvent = (event: cast.framework.SessionStateEventData): void =>
      this.#follow(event.sessionState);
    this.#cast = activeCast;
    context.addEventListener(CAST_STATE_CHANGED, availabilityChanged);
    context.addEventListener(SESSION_STATE_CHANGED, onEvent);
    onAbort(lifetime, () => {
      context.removeEventListener(CAST_STATE_CHANGED, availabilityChanged);
      context.removeEventListener(SESSION_STATE_CHANGED, onEvent);
    });
    context.setOptions({
      receiverApplicationId: chrome.cast.media.DEFAULT_MEDIA_RECEIVER_APP_ID,
      autoJoinPolicy: chrome.cast.AutoJoinPolicy.ORIGIN_SCOPED,
    });

    const savedId = readStored(SESSION_ID);
    if (context.getCurrentSession()) this.#begin();
    else if (savedId) chrome.cast.requestSessionById(savedId);
  }

  get isAvailable(): boolean {
    return this.#context.getCastState() !== cast.framework.CastState.NO_DEVICES_AVAILABLE;
  }

  get hasSession(): boolean {
    return !!this.#active;
  }

  /** Resolves when the listener has chosen, or has closed the menu. */
  async showPicker(): Promise<void> {
    await this.#context.requestSession().catch(ignore);
  }

  disconnect(): void {
    this.#active?.receiver.expectEnd();
    this.#context.endCurrentSession(true);
  }

  #follow(state: cast.framework.SessionState): void {
    const { SessionState } = cast.framework;
    switch (state) {
      case SessionState.SESSION_STARTED:
      case SessionState.SESSION_RESUMED:
        return this.#begin();
      case SessionState.SESSION_ENDING:
        return this.#active?.receiver.expectEnd();
      case SessionState.SESSION_ENDED:
      case SessionState.NO_SESSION:
        return this.#end();
    }
  }

  #begin(): void {
    const session = this.#context.getCurrentSession();
    if (!session || session.getSessionId() === this.#active?.id) return;
    const [id, receiver] = [session.getSessionId(), new SessionReceiver(session)];
    this.#active = { id, receiver };
    writeStored(SESSION_ID, id);
    void this.#cast.begin(receiver, session.getCastDevice()?.friendlyName || undefined);
  }

  #end(): void {
    if (!this.#active) return;
    const { receiver } = this.#active;
    this.#active = undefined;
    writeStored(SESSION_ID, null);
    void this.#cast.end(receiver);
  }
}
