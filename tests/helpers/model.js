// What the seeded model tests share for their runs with books and the speech switches.

const SWITCHES = ['trimSilence', 'evenLoudness'];

/** Three files of the fake element. The joins fall at 10 s and 22 s, within reach of a run's seeks. */
const partsOf = (book, length) =>
  [10_000, 12_000, length - 22_000].map((duration, n) => ({
    url: `/good/${duration}/book-${book}-part-${n}.mp3`,
    duration,
    title: `Part ${n}`,
  }));

/** Gives the options of each identifier. Those of `books` have parts, so they are only names. */
export const optionsWith = (books, length) => {
  const options = new Map(books.map((name, n) => [name, { parts: partsOf(n, length) }]));
  return (name) => options.get(name) ?? {};
};

/** Flips one switch for two numbers in four. It takes no step, so a seed's steps stay as they are. */
export function maybeFlip(stereo, n) {
  const name = SWITCHES[n % 4];
  if (name) stereo[name] = !stereo[name];
}

/** A book's name may be a URL that would play too, so only its chapters tell that it plays its parts. */
export const hasLostParts = ({ isPlaying, currentSound }, optionsOf, name) =>
  isPlaying && !!optionsOf(name).parts && currentSound.chapters.length !== 3;

export const switchesOf = (stereo) => SWITCHES.map((name) => stereo[name]);
