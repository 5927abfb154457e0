import { Host } from './host.mjs';

const ROUTES = {
  '/audio/live.mp3': {
    live: 'mp3',
    titles: [
      'The Oscillators - Pentatonic Morning',
      'Sine & Wave - Twelve Seconds',
      'Loopback Trio - Round Trip',
    ],
  },
  '/audio/ladder.wav': { seconds: 94, notes: [262, 330, 392, 523, 392, 330] },
  '/audio/tune.mp3': { seconds: 754 },
  '/audio/segments/index.m3u8': { hls: 187 },
  '/audio/bells.wav': { seconds: 12, notes: [659, 523, 587, 392, 392, 587, 659, 523] },
};

/** Middleware that serves the demo's audio, and the control that drops its station. */
export function demoAudio() {
  const host = new Host();
  for (const [path, route] of Object.entries(ROUTES)) host.commands.add(path, route);
  return (request, response, next) =>
    /^\/(audio\/|control\/cut$)/.test(request.url) ? host.answer(request, response) : next();
}
