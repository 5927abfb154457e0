import { ignore } from './async';
import { guarded } from './emitter';
import { waitInTests } from './test-waiter';

export type Lazy<Part> = (
  use: (part: Part) => unknown,
  otherwise?: (error: unknown) => unknown,
) => void;

/** Imports a module at its first use. Uses run in order, and synchronously once it is loaded. */
export function lazy<Part>(load: () => Promise<Part>): Lazy<Part> {
  let part: Part | undefined;
  let waiting: Parameters<Lazy<Part>>[] = [];
  const serve = (error?: unknown): void => {
    const uses = waiting;
    waiting = [];
    for (const [use, otherwise = ignore] of uses)
      guarded(() => (part ? use(part) : otherwise(error)));
  };
  return (...use) => {
    if (part) use[0](part);
    else if (waiting.push(use) === 1)
      waitInTests(load().then((loaded) => serve((part = loaded)), serve));
  };
}

/** Runs `load`, and after a rejection runs it again when the browser next comes online. */
export function retryWhenOnline(signal: AbortSignal, load: () => Promise<unknown>): void {
  const retry = (): void => retryWhenOnline(signal, load);
  load().catch(() => addEventListener('online', retry, { once: true, signal }));
}
