import { getOwner } from '@ember/application';
import type { StereoConfig } from './types';

interface AppConfig {
  emberStereo?: StereoConfig;
  emberHifi?: StereoConfig;
  environment?: string;
}

/** What the app that owns `object` has under this name, without making an instance of it. */
export function registration(object: object, name: string): unknown {
  const owner = getOwner(object) as { resolveRegistration?(name: string): unknown } | undefined;
  return owner?.resolveRegistration?.(name);
}

export function appConfigOf(object: object): AppConfig {
  return registration(object, 'config:environment') ?? {};
}
