import { CODECS } from './recordings.mjs';

const FRAMES = 47;
const SECONDS = FRAMES * CODECS.aac.frameSeconds;
const WINDOW = 10;

/** Every size here is under 128 per field, so only the tag's own needs a second seven-bit digit. */
function id3(frames) {
  const sized = (head, body, flags) =>
    Buffer.concat([
      head,
      Buffer.of(0, 0, body.length >> 7, body.length & 127),
      Buffer.alloc(flags),
      body,
    ]);
  const body = Buffer.concat(
    Object.entries(frames).map(([id, value]) => sized(Buffer.from(id), value, 2)),
  );
  return sized(Buffer.from('ID3\x04\x00\x00'), body, 0);
}

function segment(route, number) {
  const timestamp = Buffer.alloc(8);
  timestamp.writeBigUInt64BE(BigInt(Math.round(number * SECONDS * 90000)));
  const tag = id3({
    PRIV: Buffer.concat([Buffer.from('com.apple.streaming.transportStreamTimestamp\0'), timestamp]),
    ...(route.title && { TIT2: Buffer.from(`\x03${route.title}`) }),
    ...(route.artist && { TPE1: Buffer.from(`\x03${route.artist}`) }),
  });
  return Buffer.concat([tag, CODECS.aac.cut(number * FRAMES, (number + 1) * FRAMES)]);
}

function playlist(route) {
  const live = route.hls === 'live';
  const first = live
    ? Math.floor(((route.stuckAt ?? Date.now()) - route.since) / 1000 / SECONDS)
    : 0;
  const entries = Array.from({ length: live ? WINDOW : route.hls }, (_, n) => [
    ...(live
      ? [
          `#EXT-X-PROGRAM-DATE-TIME:${new Date(route.since + (first + n - WINDOW) * SECONDS * 1000).toISOString()}`,
        ]
      : []),
    `#EXTINF:${SECONDS.toFixed(6)},${route.label ?? ''}`,
    `${first + n}.aac`,
  ]);
  return [
    '#EXTM3U',
    '#EXT-X-TARGETDURATION:1',
    `#EXT-X-MEDIA-SEQUENCE:${first}`,
    ...entries.flat(),
    live ? '' : '#EXT-X-ENDLIST\n',
  ].join('\n');
}

/** `hls` is `'live'` or a number of one-second segments; the segments sit beside the playlist. */
export function sendHls(route, request, response) {
  const number = request.url.match(/(\d+)\.aac$/)?.[1];
  response.setHeader(
    'Content-Type',
    number ? 'audio/aac' : (route.type ?? 'application/x-mpegURL'),
  );
  response.end(number ? segment(route, Number(number)) : playlist(route));
}
