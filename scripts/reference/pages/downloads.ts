/**
 * # Downloads
 *
 * The members of `stereo.downloads`. [The guide](../downloads.md) shows it in use.
 *
 * @module
 */
export type { Downloads, DownloadOptions, DownloadItem, DownloadStatus } from 'ember-stereo';
