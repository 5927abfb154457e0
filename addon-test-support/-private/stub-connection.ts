import { registerDestructor } from '@ember/destroyable';
import type { Sound, Stereo } from 'ember-stereo';
import { later } from './later';

type Fake = (this: Sound) => unknown;

export interface Stub {
  readonly callCount: number;
  calledBefore(other: Stub): boolean;
  restore(): void;
}

/** The part of a sinon sandbox that is used. */
export interface Sandbox {
  stub(object: never, method: never): { callsFake(fake: Fake): unknown };
}

const calls = new WeakMap<Stub, number[]>();
const active = new Set<Stub>();
let callOrder = 0;

function ownStub(object: object, method: string, fake: Fake): Stub {
  const original = Object.getOwnPropertyDescriptor(object, method);
  const times: number[] = [];
  function value(this: Sound): unknown {
    times.push(++callOrder);
    stub.callCount++;
    return fake.call(this);
  }
  const stub = Object.assign(value, {
    callCount: 0,
    calledBefore: (other: Stub): boolean => times[0]! < (calls.get(other)?.at(-1) ?? Infinity),
    restore(): void {
      if (!active.delete(stub)) return;
      if (original) Object.defineProperty(object, method, original);
      else Reflect.deleteProperty(object, method);
    },
  });
  calls.set(stub, times);
  active.add(stub);
  Object.defineProperty(object, method, { value, configurable: true, writable: true });
  return stub;
}

/** @internal */
export function restoreStubs(): void {
  [...active].reverse().forEach((stub) => stub.restore());
}

function stubConnection(
  service: Stereo,
  key: string,
  sandbox: Sandbox | undefined,
  settle: (sound: Sound) => void,
): Stub {
  const connection = service.connectionLoader.get(key);
  if (!connection)
    throw new Error(
      `The connection "${key}" is not loaded. These are: ${service.connectionNames.join(', ')}`,
    );
  const replace = (object: object, method: string, fake: Fake): Stub =>
    sandbox
      ? (sandbox.stub(object as never, method as never).callsFake(fake) as Stub)
      : ownStub(object, method, fake);
  registerDestructor(service, () => restoreStubs());
  replace(connection, 'canPlay', () => true);
  return replace(connection.prototype, 'setup', function () {
    later(() => settle(this));
  });
}

/** The connection accepts every URL, and each of its sounds is ready a tick later. */
export function stubConnectionCreateWithSuccess(
  service: Stereo,
  connectionKey: string,
  sandbox?: Sandbox,
): Stub {
  return stubConnection(service, connectionKey, sandbox, (sound) => sound.trigger('audio-ready'));
}

/** The connection accepts every URL, and each of its sounds fails a tick later. */
export function stubConnectionCreateWithFailure(
  service: Stereo,
  connectionKey: string,
  sandbox?: Sandbox,
): Stub {
  return stubConnection(service, connectionKey, sandbox, (sound) =>
    sound.trigger('audio-load-error', 'failed'),
  );
}
