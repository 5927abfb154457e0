import type { BookPart } from 'ember-stereo';

/** In whole seconds, as a catalogue would give them. */
const LENGTHS = { 'The lamp': 15, 'The fog': 16, 'The answer': 12, 'The harbour': 14 };

export const BOOK = {
  name: 'book:lighthouse',
  metadata: { title: 'The Keeper and the Bell', artist: 'Read by Robin', artwork: '/book.svg' },
  parts: Object.entries(LENGTHS).map(([title, seconds], n): BookPart => ({
    url: `/audio/book-${n + 1}.mp3`,
    duration: seconds * 1000,
    title,
  })),
};
