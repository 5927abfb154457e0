import { encodeAscii, viewOf } from './bytes';

const RATE = 8000;
const HEADER_BYTES = 44;
/** An 8-bit sample is unsigned, so this is the middle of its range. */
const SILENT_SAMPLE = 128;

export function silentWav(seconds: number): Uint8Array<ArrayBuffer> {
  const samples = seconds * RATE;
  const bytes = new Uint8Array(HEADER_BYTES + samples).fill(SILENT_SAMPLE, HEADER_BYTES);
  const view = viewOf(bytes);
  bytes.set(encodeAscii('RIFF'), 0);
  view.setUint32(4, bytes.length - 8, true);
  bytes.set(encodeAscii('WAVEfmt '), 8);
  view.setUint32(16, 16, true); // the size of the format
  view.setUint16(20, 1, true); // PCM
  view.setUint16(22, 1, true); // channels
  view.setUint32(24, RATE, true); // samples a second
  view.setUint32(28, RATE, true); // bytes a second
  view.setUint16(32, 1, true); // bytes a sample
  view.setUint16(34, 8, true); // bits a sample
  bytes.set(encodeAscii('data'), 36);
  view.setUint32(40, samples, true);
  return bytes;
}
