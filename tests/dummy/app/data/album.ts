export const ALBUM = { album: 'One Long Chord', artist: 'Sine & Wave', artwork: '/album.svg' };

export const TRACKS = ['Dawn', 'Noon', 'Dusk'].map((title, n) => ({
  identifier: `/audio/track-${n + 1}.mp3`,
  options: { metadata: { ...ALBUM, title }, remember: false },
}));
