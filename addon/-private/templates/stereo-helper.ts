import Helper from '@ember/component/helper';
import { service } from '@ember/service';
import type { Stereo } from '../../index';

/** The base of every helper about the service as a whole. */
export abstract class StereoHelper<Return> extends Helper<{
  Args: { Positional: [] };
  Return: Return;
}> {
  @service declare protected stereo: Stereo;

  abstract override compute(): Return;
}
