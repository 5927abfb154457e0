import { gzipSync } from 'node:zlib';
import { assembled } from './assembled.mjs';
import { controlNoise, ENCODING_FIELDS } from './noise.mjs';
import { offsetsOf } from './ranges.mjs';
import { CODECS, longMp3, mp3, recorded, wav } from './recordings.mjs';
import { isUnchanged, validatorsOf, wantsOtherCopy } from './validators.mjs';

const HEAD_START = 64 * 1024;
const SLICE = 2 ** 20;
const ADTS_HEADER = 7;

/** AAC in which a third of a second has good frame headers around bytes that no decoder takes. */
function damagedAac(seconds, damagedAt) {
  const { cut, frameSeconds } = CODECS.aac;
  const frames = Array.from({ length: Math.round(seconds / frameSeconds) }, (_, n) => {
    const isDamaged = n * frameSeconds >= damagedAt && n * frameSeconds < damagedAt + 0.3;
    return isDamaged ? cut(n, n + 1).fill(0x55, ADTS_HEADER) : cut(n, n + 1);
  });
  return Buffer.concat(frames);
}

/** With no header, a browser guesses a length from the first frames. Three seconds here are silence at 320 kbit/s. */
function startingDense(seconds) {
  const frame = Buffer.concat([Buffer.of(0xff, 0xfb, 0xe4, 0xc4)], 960);
  return Buffer.concat([...Array(125).fill(frame), mp3(seconds - 3)]);
}

/** The fields of a route that say what its file holds. */
export const CONTENT_FIELDS = [
  'pieces',
  'recording',
  'notes',
  'seconds',
  'damagedAt',
  'rateChangeAt',
  'vbr',
  'noise',
  'from',
  ...ENCODING_FIELDS,
];

function contents({ control, pieces, recording, notes, seconds, damagedAt, rateChangeAt, vbr }) {
  if (control) return { bytes: controlNoise(), type: 'audio/wav' };
  if (pieces) return { bytes: assembled(pieces) };
  if (recording) return { bytes: recorded(recording) };
  if (notes) return { bytes: wav(seconds, notes), type: 'audio/wav' };
  if (damagedAt) return { bytes: damagedAac(seconds, damagedAt), type: 'audio/aac' };
  if (vbr) return { bytes: startingDense(seconds) };
  if (!rateChangeAt) return { bytes: longMp3(seconds) };
  const parts = [mp3(rateChangeAt), recorded('tune.22k.mp3'), mp3(seconds - rateChangeAt - 1)];
  return { bytes: Buffer.concat(parts) };
}

/** Sends at the route's rate, or else as fast as the socket takes it. */
function send(route, response, bytes, [first, end]) {
  let at = first;
  let isWhole = false;
  const write = (count) => {
    if (response.frozen || isWhole || response.writableEnded || response.destroyed) return false;
    const slice = bytes.subarray(at, Math.min(at + count, end));
    const hasRoom = response.write(slice);
    at += slice.length;
    route.sent = (route.sent ?? 0) + slice.length;
    isWhole = slice.length < count || at === end;
    if (isWhole && route.endsLate) setTimeout(() => response.end(), route.endsLate);
    else if (isWhole) response.end();
    return hasRoom;
  };
  if (route.rate) {
    const drip = () => route.held || write(Math.round(route.rate / 10));
    const timer = setInterval(drip, 100);
    response.on('close', () => clearInterval(timer));
    if (!route.held) write(route.headStart ?? HEAD_START);
  } else {
    const flood = () => {
      while (write(SLICE));
    };
    response.on('drain', flood);
    flood();
  }
}

/** Each request has the next of the `adverts` before the show, as a podcast's host may stitch them. */
function copyFor({ adverts, bytes, requests }) {
  if (!adverts) return bytes;
  return Buffer.concat([
    mp3(adverts[(requests.length - 1) % adverts.length]),
    bytes.subarray(0, bytes.length),
  ]);
}

/** A browser accepts this for a `fetch` with no `Range`, and never for an element. */
function sendZipped(route, response, bytes, validators) {
  const zipped = gzipSync(bytes.subarray(0, bytes.length), { level: 1 });
  const length = route.gzip === 'sized' && { 'Content-Length': zipped.length };
  response.writeHead(200, {
    'Content-Type': 'audio/mpeg',
    'Content-Encoding': 'gzip',
    ...length,
    ...validators,
  });
  send(route, response, zipped, [0, zipped.length]);
}

/** A file of `seconds`, with a length, ranges and validators unless its route says otherwise. */
export function sendFile(route, request, response) {
  if (!route.bytes) Object.assign(route, contents(route), route.type && { type: route.type });
  const bytes = copyFor(route);
  const total = bytes.length + (route.overstate ?? 0);
  const validators = validatorsOf(route, total);
  if (isUnchanged(request, validators)) return response.writeHead(304, validators).end();

  if (route.gzip && /gzip/.test(request.headers['accept-encoding']))
    return sendZipped(route, response, bytes, validators);

  const hasLength = route.sized !== false;
  const hasRanges = hasLength && route.ranges !== false;
  const range = hasRanges && !wantsOtherCopy(request, validators) && request.headers.range;
  const asked = range ? offsetsOf(range, total) : [0, total];
  if (!asked) return response.writeHead(416, { 'Content-Range': `bytes */${total}` }).end();
  const [first] = asked;
  const end = Math.min(asked[1], first + ((range && route.longestRange) || Infinity));

  const headers = { 'Content-Type': route.type ?? 'audio/mpeg', ...validators };
  // A chunked response is open until its last chunk, though all of its range has come.
  if (hasLength && !route.endsLate) headers['Content-Length'] = end - first;
  if (hasRanges) headers['Accept-Ranges'] = 'bytes';
  if (range) headers['Content-Range'] = `bytes ${first}-${end - 1}/${total}`;
  if (route.overstate) headers.Connection = 'close';
  response.writeHead(range ? 206 : 200, headers);
  send(route, response, bytes, [first, end]);
}
