/**
 * # A Sound
 *
 * The types here are those of `api: 5`, the default, where a Sound exists once it has loaded.
 *
 * Under `api: 6` it exists at once, and its `connection` comes and goes while its listeners and
 * metadata stay. With no connection it has `urls`, `castUrl`, `metadata` and events, and `play`
 * loads it first. Its `position`, `duration` and the like are then `undefined`, and helpers treat
 * it as not loaded. See [Choosing an API](../choosing-an-api.md).
 *
 * @module
 */
export type { Sound, Metadata } from 'ember-stereo';
export type { StereoMetadata } from 'ember-stereo/api';
export type { NowPlaying, Chapter, Cue } from 'ember-stereo';
export type { Id3TagMetadata } from 'ember-stereo/-private/engine/types';

// Under `api: 5`, the checker gives `BaseSound` for every `Sound`, and each link would go there.
declare module 'ember-stereo/api' {
  interface StereoApi {
    /** Makes `Sound` the type of `api: 6`. An app declares this member itself. */
    version: 6;
  }
}
