import { recorded } from './recordings.mjs';
import { Host } from './host.mjs';

const text = (name, type) => ({ text: String(recorded(`demo/${name}`)), type });

const ROUTES = {
  '/audio/live.mp3': {
    live: 'mp3',
    titles: [
      'The Oscillators - Pentatonic Morning',
      'Sine & Wave - Twelve Seconds',
      'Loopback Trio - Round Trip',
    ],
  },
  '/audio/episode.mp3': { recording: 'demo/episode.mp3' },
  '/audio/chapters.json': text('chapters.json', 'application/json'),
  '/audio/transcript.vtt': text('transcript.vtt', 'text/vtt'),
  '/audio/track-1.mp3': { recording: 'demo/track-1.mp3' },
  '/audio/track-2.mp3': { recording: 'demo/track-2.mp3' },
  '/audio/track-3.mp3': { recording: 'demo/track-3.mp3' },
};

/** Middleware that serves the demo's audio, and the control that drops its station. */
export function demoAudio() {
  const host = new Host();
  for (const [path, route] of Object.entries(ROUTES)) host.commands.add(path, route);
  return (request, response, next) =>
    /^\/(audio\/|control\/cut$)/.test(request.url) ? host.answer(request, response) : next();
}
