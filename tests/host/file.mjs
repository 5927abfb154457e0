import { CODECS, mp3, recorded, wav } from './recordings.mjs';

const HEAD_START = 64 * 1024;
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

function contents({ recording, notes, seconds, damagedAt, rateChangeAt, vbr }) {
  if (recording) return { bytes: recorded(recording) };
  if (notes) return { bytes: wav(seconds, notes), type: 'audio/wav' };
  if (damagedAt) return { bytes: damagedAac(seconds, damagedAt), type: 'audio/aac' };
  if (vbr) return { bytes: startingDense(seconds) };
  if (!rateChangeAt) return { bytes: mp3(seconds) };
  const parts = [mp3(rateChangeAt), recorded('tune.22k.mp3'), mp3(seconds - rateChangeAt - 1)];
  return { bytes: Buffer.concat(parts) };
}

function drip(route, response, bytes) {
  let rest = bytes;
  const send = (count) => {
    if (route.held || response.frozen || response.writableEnded) return;
    response.write(rest.subarray(0, count));
    rest = rest.subarray(count);
    if (!rest.length) response.end();
  };
  const timer = setInterval(() => send(Math.round(route.rate / 10)), 100);
  response.on('close', () => clearInterval(timer));
  send(HEAD_START);
}

/** A file of `seconds`, with a length and ranges unless its route says otherwise. */
export function sendFile(route, request, response) {
  if (!route.bytes) Object.assign(route, { ...contents(route), ...route });
  const headers = { 'Content-Type': route.type ?? 'audio/mpeg' };
  const hasLength = route.sized !== false;
  const hasRanges = hasLength && route.ranges !== false;
  const range = hasRanges && request.headers.range?.match(/=(\d+)-(\d+)?/);
  const total = route.bytes.length + (route.overstate ?? 0);
  const first = range ? Number(range[1]) : 0;
  const end = range?.[2] ? Math.min(Number(range[2]) + 1, total) : total;

  if (hasLength) headers['Content-Length'] = end - first;
  if (hasRanges) headers['Accept-Ranges'] = 'bytes';
  if (range) headers['Content-Range'] = `bytes ${first}-${end - 1}/${total}`;
  if (route.overstate) headers.Connection = 'close';
  response.writeHead(range ? 206 : 200, headers);
  if (route.rate) drip(route, response, route.bytes.subarray(first, end));
  else response.end(route.bytes.subarray(first, end));
}
