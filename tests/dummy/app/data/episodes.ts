export interface Episode {
  id: string;
  summary: string;
  /** What the addon knows it by. It stays the same if `url` changes. */
  name: string;
  url: string;
  isForMembers?: boolean;
  /** In milliseconds, as a feed would give it. */
  length: number;
  chapters: string;
  transcript: string;
  metadata: { title: string; artist: string; album: string; artwork: string };
}

const episode = (id: string, length: number, title: string, summary: string): Episode => ({
  id,
  summary,
  length,
  name: `episode:${id}`,
  url: `/audio/episode-${id}.mp3`,
  chapters: `/audio/episode-${id}.json`,
  transcript: `/audio/episode-${id}.vtt`,
  metadata: { title, artist: 'Signal Path', album: `Episode ${id}`, artwork: `/episode-${id}.svg` },
});

export const EPISODES = [
  episode(
    '1',
    47_000,
    'How sound gets to your ears',
    'Tunnels, hiccups in a symphony, and a moon that sends you to sleep.',
  ),
  episode(
    '2',
    21_000,
    'Where was I?',
    'Reload the page in the middle of a sentence, and see what comes back.',
  ),
  {
    ...episode(
      '3',
      22_000,
      'Standing in line',
      'A queue that you can drag about, and five keys worth knowing.',
    ),
    url: '/audio/members/episode-3.mp3',
    isForMembers: true,
  },
  episode(
    '4',
    35_000,
    'A long way from the microphone',
    'Soft voices and long pauses. Try both switches in the speed menu.',
  ),
  episode('5', 17_000, 'Much too close', 'Far louder than the last one, unless you even that out.'),
];
