import type { StatedLoudness } from './audio-file';
import { decodeAscii, hasText, readUint } from '../bytes';
import { AAC_RATES } from './frames';
import { readGainTags, type TextTag } from './gain-tags';
import { readItunesTrim } from './itunes';
import { fieldAfterDates, findBox, findBoxes, requireBox } from '../mp4-boxes';
import { SampleTable } from './mp4-samples';
import type { AudioFormat } from './packet';

/** The AAC track of an MP4 file. Its ticks are samples at `format.sampleRate`. */
export interface Mp4Track {
  format: AudioFormat;
  samples: SampleTable;
  /** The encoder's delay, and the length of the audio after it. */
  delay: number;
  length: number;
  statedLoudness: StatedLoudness | undefined;
}

type Trim = Pick<Mp4Track, 'delay' | 'length'>;

/** LC, HE and HE v2. */
const AAC_PROFILES = [2, 5, 29];
const MAX_CONFIG_BYTES = 64;
const MAX_TAG_BYTES = 256;

/** The body of the descriptor at the start of these bytes (ISO/IEC 14496-1, 8.3.3). */
function descriptor(bytes: Uint8Array, tag: number): Uint8Array {
  let [at, size] = [1, 0];
  do size = size * 128 + (readUint(bytes, at, 1) & 127);
  while (readUint(bytes, at++, 1) & 128 && at < 5);
  if (bytes[0] !== tag || at + size > bytes.length) throw new Error('The MP4 box "esds" is broken');
  return bytes.subarray(at, at + size);
}

function readFormat(stbl: Uint8Array, sampleRate: number): AudioFormat {
  const entry = findBox(requireBox(stbl, 'stsd').subarray(8), 'mp4a');
  if (!entry) throw new Error('The MP4 audio is not AAC');
  const stream = descriptor(requireBox(entry.subarray(28), 'esds').subarray(4), 3);
  const config = descriptor(descriptor(stream.subarray(3), 4).subarray(13), 5);
  const isUsual = AAC_PROFILES.includes(readUint(config, 0, 1) >> 3);
  if (!isUsual || config.length > MAX_CONFIG_BYTES || !AAC_RATES.includes(sampleRate)) {
    throw new Error('The MP4 audio is not a usual kind of AAC');
  }
  return { codec: 'aac', sampleRate, channels: readUint(entry, 16, 2), headers: [config.slice()] };
}

function freeformTagsIn(moov: Uint8Array): Uint8Array[] {
  const meta = findBox(moov, 'udta/meta');
  const tags = meta && findBox(meta.subarray(4), 'ilst');
  return tags ? findBoxes(tags, '----') : [];
}

/** Matches the `name` and `data` boxes as text, so that a damaged tag cannot fail the file. */
function readFreeformTag(box: Uint8Array): TextTag {
  const text = decodeAscii(box, 0, MAX_TAG_BYTES);
  const [, name = '', value = ''] = /name\0{4}(\w+)\0.{3}data.{8}([^\0]*)/s.exec(text) ?? [];
  return [name, value];
}

function trimInEdits(moov: Uint8Array, trak: Uint8Array, rate: number): Trim | undefined {
  const edits = findBox(trak, 'edts/elst');
  if (!edits) return undefined;
  const width = edits[0] ? 8 : 4;
  // Audio taken from a video may begin with an empty edit, for sync. Ignore that edit.
  const empties = edits[8 + width] === 0xff ? 1 : 0;
  if (readUint(edits, 4, 4) !== empties + 1) {
    throw new Error('The MP4 box "elst" does more than trim the audio');
  }
  const at = 8 + empties * (2 * width + 4);
  // The edit is in coarse movie ticks. Add one, so that the exact sample table sets the end.
  const ticks = (readUint(edits, at, width) || Infinity) + 1;
  const tick = rate / fieldAfterDates(requireBox(moov, 'mvhd'));
  return { delay: readUint(edits, at + width, width), length: Math.floor(ticks * tick) };
}

export function readMp4Track(moov: Uint8Array, fileSize: number): Mp4Track {
  if (findBox(moov, 'mvex')) throw new Error('The MP4 is fragmented');
  const isAudio = (trak: Uint8Array): boolean => hasText(requireBox(trak, 'mdia/hdlr'), 'soun', 8);
  const trak = findBoxes(moov, 'trak').find(isAudio);
  if (!trak) throw new Error('The MP4 has no audio track');
  const stbl = requireBox(trak, 'mdia/minf/stbl');
  const timescale = fieldAfterDates(requireBox(trak, 'mdia/mdhd'));
  const format = readFormat(stbl, timescale);
  const samples = new SampleTable(stbl);
  const tags = freeformTagsIn(moov);
  const trim = tags.map(readItunesTrim).find(Boolean) ?? trimInEdits(moov, trak, format.sampleRate);
  const delay = trim?.delay ?? 0;
  const length = Math.min(trim?.length ?? Infinity, samples.durationWithin(fileSize) - delay);
  if (!(length > 0)) throw new Error('The MP4 header leaves no audio');
  return {
    format,
    samples,
    delay,
    length,
    statedLoudness: readGainTags(tags.map(readFreeformTag)),
  };
}
