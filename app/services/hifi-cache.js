export { default } from 'ember-stereo/compat/hifi-cache';
