import { clamp } from '../numbers';
import type { ByteSource, FileRun, SeekPoint } from './audio-file';

const MAX_PROBES = 12;
/** Reading through this many bytes is no slower than another request. */
const CLOSE_BYTES = 64 * 1024;

/**
 * Reads from just before `target`, in a format whose frames carry their times. Each wrong guess at
 * the offset narrows the search, and the right guess continues as the read.
 */
export async function* readFromTime(
  target: number,
  audioAt: number,
  duration: number,
  source: ByteSource,
  runsFrom: (byte: number) => AsyncGenerator<FileRun>,
): AsyncGenerator<FileRun> {
  let low: SeekPoint = { byte: audioAt, time: 0 };
  let high: SeekPoint = { byte: source.size, time: duration };
  const bytesBefore = (time: number): number =>
    ((time - low.time) * (high.byte - low.byte)) / (high.time - low.time);

  for (let probes = 0; probes < MAX_PROBES && target > low.time; probes++) {
    const span = high.byte - low.byte;
    // If interpolation keeps missing, bisect.
    const ahead = probes < MAX_PROBES / 3 ? clamp(bytesBefore(target), 0, span) : span / 2;
    if (!(ahead > CLOSE_BYTES)) break;
    const byte = Math.floor(low.byte + ahead - CLOSE_BYTES / 2);
    const runs = runsFrom(byte);
    try {
      const step = await runs.next();
      const run = step.done ? undefined : step.value;
      if (!run || run.time > target) {
        high = { byte, time: run?.time ?? high.time };
        continue;
      }
      low = { byte, time: run.time };
      const left = bytesBefore(target);
      if (left > CLOSE_BYTES && !source.isCheapToRead(byte, byte + left)) continue;
      yield* dropBefore(target, runs, run);
      return;
    } finally {
      await runs.return(undefined);
    }
  }
  yield* dropBefore(target, runsFrom(low.byte));
}

/** The runs from the one that holds `time`, or else the last run. */
async function* dropBefore(
  time: number,
  runs: AsyncGenerator<FileRun>,
  first?: FileRun,
): AsyncGenerator<FileRun> {
  let early = first;
  for await (const run of runs) {
    if (run.time <= time && run.packets.length) {
      early = run;
      continue;
    }
    if (early) yield early;
    early = undefined;
    yield run;
  }
  if (early) yield early;
}
