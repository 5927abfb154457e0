export type Script = { seconds: number } | { error: string };

const UNSCRIPTED_SECONDS = 60;

export const withoutHash = (url: string): string => url.split('#', 1)[0]!;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** What a URL such as `good/10000/name.mp3` asks a fake to do. Any other is a file of one minute. */
export function scriptOf(url: string): Script {
  const [, verdict, detail = ''] = /(?:^|\/)(good|bad)\/([^/?#]+)/.exec(url) ?? [];
  if (verdict === 'bad') return { error: decoded(detail) };
  return { seconds: detail === 'stream' ? Infinity : Number(detail) / 1000 || UNSCRIPTED_SECONDS };
}
