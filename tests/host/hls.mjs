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

/** ID3's own marks for its encodings. */
function textFrame(text, encoding = 'utf8') {
  const mark = { latin1: [0], utf16le: [1, 0xff, 0xfe], utf8: [3] }[encoding];
  return Buffer.concat([Buffer.from(mark), Buffer.from(text, encoding)]);
}

function segment(route, number) {
  const timestamp = Buffer.alloc(8);
  timestamp.writeBigUInt64BE(BigInt(Math.round(number * SECONDS * 90000)));
  const tag = id3({
    PRIV: Buffer.concat([Buffer.from('com.apple.streaming.transportStreamTimestamp\0'), timestamp]),
    ...(route.title && { TIT2: textFrame(route.title, route.encoding) }),
    ...(route.artist && { TPE1: textFrame(route.artist, route.encoding) }),
  });
  return Buffer.concat([tag, CODECS.aac.cut(number * FRAMES, (number + 1) * FRAMES)]);
}

function playlist(route) {
  const live = route.hls === 'live';
  const now = route.endedAt ?? route.stuckAt ?? Date.now();
  const first = live ? Math.floor((now - route.since) / 1000 / SECONDS) : 0;
  const shift = route.sequence ?? 0;
  const dateOf = (n) => new Date(route.since + (first + n - WINDOW) * SECONDS * 1000).toISOString();
  const entries = Array.from({ length: live ? WINDOW : route.hls }, (_, n) => [
    ...(live || route.advert ? [`#EXT-X-PROGRAM-DATE-TIME:${dateOf(n)}`] : []),
    `#EXTINF:${SECONDS.toFixed(6)},${route.label ?? ''}`,
    `${first + n + shift}.aac`,
  ]);
  const interstitial = `ID="ad",CLASS="com.apple.hls.interstitial",START-DATE="${dateOf(1)}"`;
  return [
    '#EXTM3U',
    '#EXT-X-TARGETDURATION:1',
    `#EXT-X-MEDIA-SEQUENCE:${first + shift}`,
    ...(route.advert ? [`#EXT-X-DATERANGE:${interstitial},X-ASSET-URI="${route.advert}"`] : []),
    ...entries.flat(),
    live && !route.endedAt ? '' : '#EXT-X-ENDLIST\n',
  ].join('\n');
}

/** `hls` is `'live'` or a number of one-second segments; the segments sit beside the playlist. */
export function sendHls(route, request, response) {
  const number = request.url.match(/(\d+)\.aac$/)?.[1];
  const fault = route.segments?.[number];
  if (typeof fault === 'number') return response.writeHead(fault).end();
  response.setHeader(
    'Content-Type',
    number ? 'audio/aac' : (route.type ?? 'application/x-mpegURL'),
  );
  if (fault) return response.end(Buffer.alloc(8000, fault));
  response.end(
    number ? segment(route, Math.max(0, number - (route.sequence ?? 0))) : playlist(route),
  );
}
