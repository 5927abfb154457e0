export * from './stereo-setup';
