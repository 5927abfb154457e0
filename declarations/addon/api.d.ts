/**
 * Says which API the types describe. An app that sets `api: 6` in its config opts in with
 * `declare module 'ember-stereo/api' { interface StereoApi { version: 6 } }`.
 */
export interface StereoApi {
}
/**
 * What an app keeps in a sound's `metadata`. It declares that once, with
 * `declare module 'ember-stereo/api' { interface StereoMetadata { title: string } }`.
 */
export interface StereoMetadata {
}
