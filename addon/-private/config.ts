import { getOwner } from '@ember/application';
import { toNumber } from './formats/numbers';
import type { ReconnectConfig, StereoConfig } from './types';

interface Environment {
  environment?: string;
  emberStereo?: StereoConfig;
  emberHifi?: StereoConfig;
}

const RECONNECT: ReconnectConfig = {
  hedgeAfter: 1500,
  stallAfter: 1500,
  mirrorAfter: 1000,
  tryTimeout: 8000,
  firstDelay: 500,
  maxDelay: 10_000,
  giveUpAfter: 600_000,
  giveUpFileAfter: 120_000,
};

/** What the app that owns `object` has under this name, without making an instance of it. */
export function registration(object: object, name: string): unknown {
  const owner = getOwner(object) as { resolveRegistration?(name: string): unknown } | undefined;
  return owner?.resolveRegistration?.(name);
}

export function environmentOf(object: object): Environment {
  return registration(object, 'config:environment') ?? {};
}

export function reconnectTimes({ reconnect }: StereoConfig): ReconnectConfig {
  const given = Object(reconnect) as Record<string, unknown>;
  const times = { ...RECONNECT };
  for (const name of Object.keys(times) as (keyof ReconnectConfig)[]) {
    times[name] = Math.max(0, toNumber(given[name]) ?? times[name]);
  }
  return times;
}
