// To import all of a CommonJS package, a bundler adds 0.2 kB to the script that every page loads.
export { Howl, Howler } from 'howler';
