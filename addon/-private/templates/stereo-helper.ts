import Helper from '@ember/component/helper';
import { service } from '@ember/service';
import type { Stereo } from '../../index';

/** The base of the helpers about the whole service, which take no arguments. */
export abstract class StereoHelper<Return> extends Helper<{
  Args: { Positional: [] };
  Return: Return;
}> {
  @service declare protected stereo: Stereo;
}
