import fc from 'fast-check';

/** A seeded property: the last argument must hold for any values of those before it. */
export function holds(assert, ...parts) {
  const { failed, counterexample, errorInstance } = fc.check(fc.property(...parts), {
    seed: 20,
    numRuns: 200,
  });
  assert.false(
    failed,
    failed ? `fails for ${fc.stringify(counterexample)}: ${errorInstance}` : 'holds',
  );
}

/** The same, for a last argument that returns a promise. */
export async function holdsAsync(assert, ...parts) {
  const { failed, counterexample, errorInstance } = await fc.check(fc.asyncProperty(...parts), {
    seed: 20,
    numRuns: 100,
  });
  assert.false(failed, failed ? `${fc.stringify(counterexample)}: ${errorInstance}` : 'holds');
}

export const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** `bytes` in pieces of these sizes, taken in turn. */
export function chunked(bytes, sizes) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length) {
    chunks.push(bytes.subarray(at, at + sizes[chunks.length % sizes.length]));
  }
  return chunks;
}

export const chunkSizes = fc.array(fc.integer({ min: 1, max: 700 }), { minLength: 1 });
