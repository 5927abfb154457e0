import { serve } from './host';

/** The bytes that the test host serves for that route. */
export async function bytesAt(name, route) {
  const response = await fetch(await serve(name, route));
  return new Uint8Array(await response.arrayBuffer());
}

/** The channels that the browser decodes from a whole file, at that sample rate. */
export async function decoded(bytes, sampleRate) {
  const context = new OfflineAudioContext(1, 1, sampleRate);
  const buffer = await context.decodeAudioData(bytes.slice().buffer);
  return Array.from({ length: buffer.numberOfChannels }, (_, n) => buffer.getChannelData(n));
}

/** The same, for a file of `tests/host/audio`. */
export async function decodedRecording(recording, sampleRate) {
  return decoded(await bytesAt('recording', { recording }), sampleRate);
}
