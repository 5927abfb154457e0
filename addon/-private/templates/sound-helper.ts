import Helper from '@ember/component/helper';
import { service } from '@ember/service';
import type { Identifier, SoundProxy, Stereo } from '../../index';
import type { SoundArgs, SoundOptions } from './options';
import { Preloader } from './preloader';

/** The base of every helper about one sound. It depends on that sound alone. */
export abstract class SoundHelper<Return, Named = object> extends Helper<{
  Args: SoundArgs<Named>;
  Return: Return;
}> {
  @service declare protected stereo: Stereo;

  /** The named arguments that mean something else here than they do as options of `play`. */
  protected static readonly ownNames: readonly string[] = [];

  #preloader: Preloader | undefined;

  protected abstract read(
    proxy: SoundProxy,
    named: SoundArgs<Named>['Named'],
    identifier: Identifier,
  ): Return;

  override compute([identifier]: [Identifier?], named: SoundArgs<Named>['Named']): Return {
    if (identifier && (named as SoundOptions).load) {
      this.#preloader ??= new Preloader(this, this.stereo);
      this.#preloader.load(identifier, named, (this.constructor as typeof SoundHelper).ownNames);
    }
    return this.read(this.stereo.soundProxy(identifier), named, identifier);
  }
}
