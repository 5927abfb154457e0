import { environment } from '../../engine/environment';
import { ignore, withResolvers } from '../../utils/async';
import { lazy, retryWhenOnline } from '../../utils/lazy';
import type { Collaborators } from './cast';
import { CastState } from './cast-state';
import type { Routes } from './routes';

/** The service's entry to casting. It imports the casting code at first use. */
export class Casting {
  readonly state = new CastState();
  readonly #core: Collaborators;
  #isWatching = false;
  readonly #withRoutes = lazy(() =>
    import('./routes').then(({ Routes }) => new Routes(this.#core, this.state)),
  );

  constructor(core: Collaborators) {
    this.#core = core;
  }

  get isAvailable(): boolean {
    const { isAvailable, type } = this.state;
    return isAvailable || (this.#core.api.searchesForReceivers && type === 'airplay');
  }

  /** Starts the browser's own search for receivers, and never fetches the SDK. */
  watch(): void {
    if (this.#isWatching) return;
    this.#isWatching = true;
    this.#useInBackground(ignore);
  }

  watchReceivers(): void {
    if (this.#core.api.searchesForReceivers) this.setUpSdk();
    else this.watch();
  }

  setUpSdk(): void {
    this.#useInBackground((routes) => routes.setUpSdk());
  }

  /** `call` runs synchronously if the code is loaded, so that it keeps the user's gesture. */
  use(call: (routes: Routes) => void | Promise<void>): Promise<void> {
    const { promise, resolve, reject } = withResolvers();
    const refuse = (cause: unknown): void =>
      reject(new Error('The script for casting could not be fetched', { cause }));
    if (environment.isBrowser) this.#withRoutes((routes) => resolve(call(routes)), refuse);
    else resolve();
    return promise;
  }

  #useInBackground(call: (routes: Routes) => void | Promise<void>): void {
    retryWhenOnline(this.#core.settings.lifetime, () => this.use(call));
  }
}
