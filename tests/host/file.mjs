import { mp3, recorded, wav } from './recordings.mjs';

const HEAD_START = 64 * 1024;

/** A file of `seconds`, with ranges unless `sized: false`, at `rate` bytes a second if one is given. */
export function sendFile(route, request, response) {
  if (route.recording) route.bytes ??= recorded(route.recording);
  route.bytes ??= route.notes ? wav(route.seconds, route.notes) : mp3(route.seconds);
  const headers = { 'Content-Type': route.type ?? (route.notes ? 'audio/wav' : 'audio/mpeg') };
  const sized = route.sized !== false;
  const range = sized && request.headers.range?.match(/=(\d+)-(\d+)?/);
  const total = route.bytes.length;
  const first = range ? Number(range[1]) : 0;
  let rest = route.bytes.subarray(first, range?.[2] ? Number(range[2]) + 1 : total);

  if (sized) Object.assign(headers, { 'Accept-Ranges': 'bytes', 'Content-Length': rest.length });
  if (range) headers['Content-Range'] = `bytes ${first}-${first + rest.length - 1}/${total}`;
  response.writeHead(range ? 206 : 200, headers);
  if (!route.rate) return response.end(rest);

  const drip = (count) => {
    if (route.held || response.frozen || response.writableEnded) return;
    response.write(rest.subarray(0, count));
    rest = rest.subarray(count);
    if (!rest.length) response.end();
  };
  const timer = setInterval(() => drip(Math.round(route.rate / 10)), 100);
  response.on('close', () => clearInterval(timer));
  drip(HEAD_START);
}
