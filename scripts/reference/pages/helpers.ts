/**
 * # Helpers and modifiers
 *
 * A `.hbs` template uses these by name, and a `.gjs` or `.gts` file imports them. The helpers come
 * first, and then the modifiers. [The guide](../helpers.md) shows them in use.
 *
 * A helper about one sound takes its identifier, which may be a Sound, and tracks only that sound.
 * With no identifier, it gives its idle value.
 *
 * @module
 */
export { default as AutoplayAllowed } from 'ember-stereo/helpers/autoplay-allowed';
export { default as CastingAvailable } from 'ember-stereo/helpers/casting-available';
export { default as CurrentSound } from 'ember-stereo/helpers/current-sound';
export { default as FastforwardSound } from 'ember-stereo/helpers/fastforward-sound';
export { default as FindSound } from 'ember-stereo/helpers/find-sound';
export { default as IsCasting } from 'ember-stereo/helpers/is-casting';
export { default as JsonStringify } from 'ember-stereo/helpers/json-stringify';
export { default as LoadSound } from 'ember-stereo/helpers/load-sound';
export { default as NumericDuration } from 'ember-stereo/helpers/numeric-duration';
export { default as PauseSound } from 'ember-stereo/helpers/pause-sound';
export { default as PlayEffect } from 'ember-stereo/helpers/play-effect';
export { default as PlaySound } from 'ember-stereo/helpers/play-sound';
export { default as QueueSound } from 'ember-stereo/helpers/queue-sound';
export { default as RewindSound } from 'ember-stereo/helpers/rewind-sound';
export { default as SeekSound } from 'ember-stereo/helpers/seek-sound';
export { default as SoundChapter } from 'ember-stereo/helpers/sound-chapter';
export { default as SoundChapters } from 'ember-stereo/helpers/sound-chapters';
export { default as SoundCue } from 'ember-stereo/helpers/sound-cue';
export { default as SoundCues } from 'ember-stereo/helpers/sound-cues';
export { default as SoundDuration } from 'ember-stereo/helpers/sound-duration';
export { default as SoundEndTimestamp } from 'ember-stereo/helpers/sound-end-timestamp';
export { default as SoundErrorDetails } from 'ember-stereo/helpers/sound-error-details';
export { default as SoundIsBlocked } from 'ember-stereo/helpers/sound-is-blocked';
export { default as SoundIsErrored } from 'ember-stereo/helpers/sound-is-errored';
export { default as SoundIsFastforwardable } from 'ember-stereo/helpers/sound-is-fastforwardable';
export { default as SoundIsLoaded } from 'ember-stereo/helpers/sound-is-loaded';
export { default as SoundIsLoading } from 'ember-stereo/helpers/sound-is-loading';
export { default as SoundIsPlaying } from 'ember-stereo/helpers/sound-is-playing';
export { default as SoundIsQueued } from 'ember-stereo/helpers/sound-is-queued';
export { default as SoundIsReconnecting } from 'ember-stereo/helpers/sound-is-reconnecting';
export { default as SoundIsRewindable } from 'ember-stereo/helpers/sound-is-rewindable';
export { default as SoundIsSeekable } from 'ember-stereo/helpers/sound-is-seekable';
export { default as SoundMetadata } from 'ember-stereo/helpers/sound-metadata';
export { default as SoundNowPlaying } from 'ember-stereo/helpers/sound-now-playing';
export { default as SoundPositionTimestamp } from 'ember-stereo/helpers/sound-position-timestamp';
export { default as SoundPosition } from 'ember-stereo/helpers/sound-position';
export { default as SoundProgress } from 'ember-stereo/helpers/sound-progress';
export { default as SoundStartTimestamp } from 'ember-stereo/helpers/sound-start-timestamp';
export { default as StereoVolumeIsAdjustable } from 'ember-stereo/helpers/stereo-volume-is-adjustable';
export { default as StereoVolume } from 'ember-stereo/helpers/stereo-volume';
export { default as StopSound } from 'ember-stereo/helpers/stop-sound';
export { default as TogglePlaySound } from 'ember-stereo/helpers/toggle-play-sound';
export { default as ToggleStereoMute } from 'ember-stereo/helpers/toggle-stereo-mute';

export { default as CastButton } from 'ember-stereo/modifiers/cast-button';
export { default as SoundPositionProgress } from 'ember-stereo/modifiers/sound-position-progress';
export { default as SoundPositionSlider } from 'ember-stereo/modifiers/sound-position-slider';
export { default as StereoVolumeModifier } from 'ember-stereo/modifiers/stereo-volume';

export type { SoundOptions, Moment } from 'ember-stereo/-private/templates/options';
