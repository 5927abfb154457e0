import { recorded } from './recordings.mjs';
import { Host } from './host.mjs';

const text = (name, type) => ({ text: String(recorded(`demo/${name}`)), type });

const MEMBERS_EPISODE = '/audio/members/episode-3.mp3';
const TOKEN_LIFE = 10_000;

const ROUTES = {
  '/audio/live.mp3': {
    live: 'mp3',
    titles: [
      'The Oscillators - Pentatonic Morning',
      'Sine & Wave - Twelve Seconds',
      'Loopback Trio - Round Trip',
    ],
  },
};
for (const n of [1, 2, 3, 4, 5]) {
  ROUTES[n === 3 ? MEMBERS_EPISODE : `/audio/episode-${n}.mp3`] = {
    recording: `demo/episode-${n}.mp3`,
  };
  ROUTES[`/audio/episode-${n}.json`] = text(`episode-${n}.json`, 'application/json');
  ROUTES[`/audio/episode-${n}.vtt`] = text(`episode-${n}.vtt`, 'text/vtt');
}
for (const n of [1, 2, 3]) ROUTES[`/audio/track-${n}.mp3`] = { recording: `demo/track-${n}.mp3` };
for (const n of [1, 2, 3, 4]) ROUTES[`/audio/book-${n}.mp3`] = { recording: `demo/book-${n}.mp3` };

/** A token is the time at which it expires. */
const isMember = ({ headers }) => Number(headers.authorization?.split(' ')[1]) > Date.now();

/** Middleware that serves the demo's audio and tokens, and the control that drops its station. */
export function demoAudio() {
  const host = new Host();
  for (const [path, route] of Object.entries(ROUTES)) host.commands.add(path, route);
  return (request, response, next) => {
    if (request.url === '/api/token')
      response.writeHead(200, { 'Cache-Control': 'no-store' }).end(`${Date.now() + TOKEN_LIFE}`);
    else if (request.url === MEMBERS_EPISODE && !isMember(request)) response.writeHead(401).end();
    else if (/^\/(audio\/|control\/cut$)/.test(request.url)) host.answer(request, response);
    else next();
  };
}
