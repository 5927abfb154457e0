export { default } from 'ember-stereo/helpers/is-casting';
