import { CutOffError, tailOf, type ReadOptions, type RemoteFile } from './remote-file';

/** A host that has nothing more to send this close to the end has overstated the length. */
export const OVERSTATED_BYTES = 64 * 1024;

export interface TrueEndOptions extends ReadOptions {
  /** Rethrow the `CutOffError` once fewer than this many bytes can be left. */
  step?: number;
}

/**
 * As `RemoteFile.read`, for a host that may overstate the length. A browser drops the unread part
 * of a response that falls short, so after such a cut this requests smaller ranges.
 */
export async function* readToTrueEnd(
  file: RemoteFile,
  from: number,
  signal: AbortSignal,
  { step = 1, ...options }: TrueEndOptions,
): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const { to: wanted = Infinity } = options;
  let { before = new Uint8Array() } = options;
  let [at, to, unreached] = [from, wanted, Infinity];
  let hasRanges = false;
  const onResponse = (response: Response): void => {
    hasRanges = response.status === 206;
    options.onResponse?.(response);
  };

  while (at < Math.min(wanted, file.version.size ?? Infinity)) {
    const askedAt = at;
    try {
      for await (const chunk of file.read(at, signal, { ...options, before, to, onResponse })) {
        at += chunk.length;
        before = tailOf(before, chunk);
        yield chunk;
      }
      if (at < to) return;
      const halfway = at + Math.max(step, Math.ceil((unreached - at) / 2));
      to = at < unreached ? Math.min(wanted, halfway) : wanted;
    } catch (error) {
      const { size = Infinity } = file.version;
      const certain = size - OVERSTATED_BYTES;
      const mayBeOverstated = error instanceof CutOffError && to > certain;
      // Without ranges, each request would fetch again all that has come.
      const canAskForLess = (hasRanges || at === 0) && to > at + step;
      if (!mayBeOverstated || !canAskForLess) throw error;
      if (at >= certain) [to, unreached] = [at + step, Math.min(to, size)];
      else if (at === askedAt) to = certain;
      else throw error;
    }
  }
}
