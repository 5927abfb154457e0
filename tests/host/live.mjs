import { chainedOgg } from './ogg.mjs';
import { CODECS, recorded } from './recordings.mjs';

const META_INTERVAL = 4000;

function titleBlock(route) {
  const rotating =
    route.titles?.[Math.floor((Date.now() - route.since) / 12000) % route.titles.length];
  const text = Buffer.from(`StreamTitle='${rotating ?? route.title ?? ''}';`, route.encoding);
  const size = Math.ceil(text.length / 16);
  return Buffer.concat([Buffer.of(size), text], 1 + size * 16);
}

/** Gives a function that returns what is new up to so many seconds, for one listener from `start`. */
function frames(codec, start) {
  let next = Math.floor(start / codec.frameSeconds);
  return (until) => codec.cut(next, (next = Math.floor(until / codec.frameSeconds)));
}

/** An intro file: an ID3 tag of `cover` bytes that look like MP3 frames, then a recording. */
function intro({ cover = 0, recording }) {
  const size = [21, 14, 7, 0].map((shift) => (cover >> shift) & 127);
  const picture = Buffer.alloc(cover, Buffer.of(0xff, 0xfb, 0x94, 1, 2, 3));
  return Buffer.concat([
    Buffer.from('ID3\x03\0\0'),
    Buffer.from(size),
    picture,
    recorded(recording),
  ]);
}

/** A station: `burst` seconds at once, then real time in a write `every` so many milliseconds. */
export function sendLive(route, request, response) {
  const codec = route.codec ?? CODECS[route.live];
  const withTitles = codec && request.headers['icy-metadata'] === '1';
  const onAir = () => (Date.now() - route.since) / 1000;
  const audioUntil = codec ? frames(codec, onAir()) : chainedOgg(route, onAir());
  const opening = route.intro ? [intro(route.intro)] : [];
  let untilTitle = META_INTERVAL;

  response.useChunkedEncodingByDefault = false;
  response.writeHead(200, {
    'Content-Type': route.type ?? codec?.type ?? 'application/ogg',
    ...(withTitles && { 'icy-metaint': META_INTERVAL }),
  });

  const catchUp = () => {
    if (route.held || response.frozen || response.writableEnded) return;
    let audio = Buffer.concat([...opening.splice(0), audioUntil(onAir() + (route.burst ?? 4))]);
    while (withTitles && audio.length >= untilTitle) {
      response.write(Buffer.concat([audio.subarray(0, untilTitle), titleBlock(route)]));
      audio = audio.subarray(untilTitle);
      untilTitle = META_INTERVAL;
    }
    untilTitle -= audio.length;
    response.write(audio);
  };
  const timer = setInterval(catchUp, route.every ?? 100);
  response.on('close', () => clearInterval(timer));
  catchUp();
}
