// What the lock screen needs only for a sound with words, or with controls of its own.
export { OwnActions } from './own-actions';
export { showWords } from './words';
