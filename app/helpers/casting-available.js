export { default } from 'ember-stereo/helpers/casting-available';
