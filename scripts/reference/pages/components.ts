/**
 * # Components
 *
 * A `.hbs` template uses these by name, and a `.gjs` or `.gts` file imports them. The guides show
 * [the stock player](../player.md) and [a player of your own](../own-player.md).
 *
 * Of the parts that `<StereoControls>` yields, a `Part` is a component that takes
 * `...attributes`. A `PartWithBlock` also takes a block. A `ButtonPart` is a button: a block
 * replaces its icon, and its accessible name stays.
 *
 * @module
 */
export { default as StereoBar } from 'ember-stereo/components/stereo-bar';
export { default as StereoChapters } from 'ember-stereo/components/stereo-chapters';
export { default as StereoControls } from 'ember-stereo/components/stereo-controls';
export { default as StereoDownload } from 'ember-stereo/components/stereo-download';
export { default as StereoPlayer } from 'ember-stereo/components/stereo-player';
export { default as StereoQueue } from 'ember-stereo/components/stereo-queue';
export { default as StereoTranscript } from 'ember-stereo/components/stereo-transcript';
export type { Controls, PlayerState, Words } from 'ember-stereo/components/stereo-controls';
export type { FailureWord } from 'ember-stereo/-private/components/failure-words';
