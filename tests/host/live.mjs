import { CODECS } from './recordings.mjs';

const META_INTERVAL = 4000;

function titleBlock(route) {
  const rotating =
    route.titles?.[Math.floor((Date.now() - route.since) / 12000) % route.titles.length];
  const text = Buffer.from(`StreamTitle='${rotating ?? route.title ?? ''}';`, route.encoding);
  const size = Math.ceil(text.length / 16);
  return Buffer.concat([Buffer.of(size), text], 1 + size * 16);
}

/** A station: `burst` seconds at once, then real time in a write `every` so many milliseconds. */
export function sendLive(route, request, response) {
  const codec = CODECS[route.live];
  const withTitles = request.headers['icy-metadata'] === '1';
  const frameAt = (ahead) =>
    Math.floor(((Date.now() - route.since) / 1000 + ahead) / codec.frameSeconds);
  let next = frameAt(0);
  let untilTitle = META_INTERVAL;

  response.useChunkedEncodingByDefault = false;
  response.writeHead(200, {
    'Content-Type': codec.type,
    ...(withTitles && { 'icy-metaint': META_INTERVAL }),
  });

  const catchUp = () => {
    if (response.frozen || response.writableEnded) return;
    let audio = codec.cut(next, (next = frameAt(route.burst ?? 4)));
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
