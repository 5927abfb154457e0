import { getOwner } from '@ember/application';
import { toNumber } from './formats/numbers';
import type { ReconnectConfig, StereoConfig } from './types';

interface Environment {
  environment?: string;
  emberStereo?: StereoConfig;
  emberHifi?: StereoConfig;
}

export const HEDGE_AFTER = 1500;

/** What the app that owns `object` has under this name, without making an instance of it. */
export function registration(object: object, name: string): unknown {
  const owner = getOwner(object) as { resolveRegistration?(name: string): unknown } | undefined;
  return owner?.resolveRegistration?.(name);
}

export function environmentOf(object: object): Environment {
  return registration(object, 'config:environment') ?? {};
}

/** The one time under `reconnect` that is needed before anything has dropped. */
export function hedgeAfter({ reconnect }: StereoConfig): number {
  return toNumber((reconnect as Partial<ReconnectConfig> | undefined)?.hedgeAfter) ?? HEDGE_AFTER;
}
