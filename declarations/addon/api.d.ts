/**
 * Says which API the types describe. An app with `api: 6` in its config adds `version: 6` to this
 * interface, in a `declare module 'ember-stereo/api'`. `Sound` is then the lasting object.
 */
export interface StereoApi {
}
/**
 * What an app keeps in a sound's `metadata`. Add its members to this interface once, in a
 * `declare module 'ember-stereo/api'`. The option `metadata` is then checked against them, and they
 * need no cast on a Sound, a queue's item, a download or the selection.
 */
export interface StereoMetadata {
}
