// The page's side of tests/host/nginx.mjs.
import { command } from './host';
import { settings } from './runner';

/** For `module.if`: it needs nginx and ffmpeg. */
export const hasNginx = !!settings.nginx;

export const EPISODE_SECONDS = 1800;
export const asMember = { xhr: { headers: { Authorization: 'Bearer member' } } };

let episodes = 0;

/** A URL of its own for half an hour of audio. The `folder` may be `members`, `signed` or `slow`. */
export const episode = (format, { folder = 'public', cover } = {}) =>
  command('publish', `/${folder}/${++episodes}.${format}`, { cover });

/** Makes this the only `?token=` that opens the folder `signed`. */
export const acceptToken = (token) => command('nginxToken', token);

/** Each is `{ method, range, status }`. A request is logged once it has ended. */
export const logged = (url) => command('nginxLog', url);
