// Tells the page things about itself, while the test host stays within reach.
const pretend = (object, name, value) =>
  Object.defineProperty(object, name, { value, configurable: true });

export function setOnline(isOnline) {
  pretend(navigator, 'onLine', isOnline);
  dispatchEvent(new Event(isOnline ? 'online' : 'offline'));
}

export function setHidden(isHidden) {
  pretend(document, 'hidden', isHidden);
  document.dispatchEvent(new Event('visibilitychange'));
}

export function setupPage(hooks) {
  hooks.afterEach(() => {
    delete navigator.onLine;
    delete document.hidden;
  });
}

/** What the lock screen has been given: its `actions`, and its `position` state. */
export function setupLockScreen(hooks) {
  const session = navigator.mediaSession;
  const screen = { actions: {} };
  hooks.beforeEach(() => {
    session.setActionHandler = (name, handler) => (screen.actions[name] = handler);
    session.setPositionState = (state) => (screen.position = state);
  });
  hooks.afterEach(() => {
    delete session.setActionHandler;
    delete session.setPositionState;
  });
  return screen;
}
