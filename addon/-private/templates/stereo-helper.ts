import Helper from '@ember/component/helper';
import { service } from '@ember/service';
import type { Stereo } from '../../index';

export abstract class StereoHelper<Return> extends Helper<{
  Args: { Positional: [] };
  Return: Return;
}> {
  @service declare protected stereo: Stereo;
}
