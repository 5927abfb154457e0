import { registerDestructor } from '@ember/destroyable';
import type { Sound, Stereo } from 'ember-stereo';
import { later } from './later';

/** What runs in place of a connection's method. */
type Fake = (this: Sound) => unknown;

/** A stand-in for a connection's `setup`, which records its calls. */
export interface Stub {
  /** How many sounds the connection has been asked to set up. */
  readonly callCount: number;
  /** Whether this stub's first call came before the other's last. */
  calledBefore(other: Stub): boolean;
  /** Puts the real `setup` back. The end of the test does that too. */
  restore(): void;
}

/** The part of a sinon sandbox that is used. */
export interface Sandbox {
  /** Replaces a method of an object, as `sinon.stub` does. */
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

/**
 * Makes a connection accept every URL, and each of its sounds be ready a tick later. It returns the
 * stub, which a sinon sandbox makes if you pass one. It throws if the connection is not loaded.
 */
export function stubConnectionCreateWithSuccess(
  service: Stereo,
  connectionKey: string,
  sandbox?: Sandbox,
): Stub {
  return stubConnection(service, connectionKey, sandbox, (sound) => sound.trigger('audio-ready'));
}

/**
 * Makes a connection accept every URL, and each of its sounds fail with `'failed'` a tick later. It
 * returns the stub, which a sinon sandbox makes if you pass one. It throws if the connection is not
 * loaded.
 */
export function stubConnectionCreateWithFailure(
  service: Stereo,
  connectionKey: string,
  sandbox?: Sandbox,
): Stub {
  return stubConnection(service, connectionKey, sandbox, (sound) =>
    sound.trigger('audio-load-error', 'failed'),
  );
}
