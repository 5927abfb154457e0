export { default } from 'ember-stereo/helpers/json-stringify';
