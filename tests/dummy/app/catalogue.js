const artist = 'Loopback Radio';

export const station = {
  url: '/audio/live.mp3',
  metadata: { title: 'Loopback Radio', artist: 'Live' },
  connections: ['Icecast', 'NativeAudio'],
};

export const episodes = [
  {
    url: '/audio/ladder.wav',
    note: 'A WAV file',
    metadata: { title: 'Up and down the ladder', artist },
  },
  {
    url: ['/audio/moved.mp3', '/audio/tune.mp3'],
    note: 'Its first URL is dead',
    metadata: { title: 'The long way round', artist },
  },
  {
    url: '/audio/segments/index.m3u8',
    note: 'HLS',
    metadata: { title: 'One second at a time', artist },
  },
  {
    url: '/audio/bells.wav',
    note: 'Short, to hear the queue move on',
    metadata: { title: 'Quarter bells', artist },
  },
  {
    url: '/audio/lost.mp3',
    note: 'Fails on purpose',
    metadata: { title: 'The lost tape', artist },
    isLost: true,
  },
];
