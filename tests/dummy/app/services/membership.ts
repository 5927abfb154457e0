import { registerDestructor } from '@ember/destroyable';
import type Owner from '@ember/owner';
import Service, { service } from '@ember/service';
import { tracked } from '@glimmer/tracking';
import type { Stereo, XhrOptions } from 'ember-stereo';

const KEY = 'demo:member';

/** Stands in for an app's log-in. A token lasts ten seconds, so that it can be seen to expire. */
export default class Membership extends Service {
  @service declare stereo: Stereo;

  @tracked isLoggedIn = !!localStorage.getItem(KEY);
  #token: string | undefined;

  constructor(owner: Owner) {
    super(owner);
    const followOtherTab = (): void => void (this.isLoggedIn = !!localStorage.getItem(KEY));
    addEventListener('storage', followOtherTab);
    registerDestructor(this, () => removeEventListener('storage', followOtherTab));
  }

  logIn = (): void => {
    localStorage.setItem(KEY, 'yes');
    this.isLoggedIn = true;
  };

  logOut = async (): Promise<void> => {
    localStorage.removeItem(KEY);
    this.isLoggedIn = false;
    this.#token = undefined;
    await this.stereo.clearListenerData();
  };

  async credentials({ isRefused }: { isRefused: boolean }): Promise<XhrOptions> {
    if (!this.isLoggedIn) throw new Error('Log in to hear this episode');
    if (isRefused || !this.#token) this.#token = await (await fetch('/api/token')).text();
    return { headers: { Authorization: `Bearer ${this.#token}` } };
  }
}

declare module '@ember/service' {
  interface Registry {
    membership: Membership;
  }
}
