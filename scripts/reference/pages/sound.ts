/**
 * # A Sound
 *
 * A Sound is one piece of audio, with its state and its controls. The types here are those of
 * `api: 5`, where a Sound is an instance of its connection, and exists once it has loaded.
 *
 * Under `api: 6`, a Sound exists at once and outlasts its connections. What it reads from a
 * connection, such as `position` and `duration`, is `undefined` while it has none. See [Choosing
 * an API](../choosing-an-api.md).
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
