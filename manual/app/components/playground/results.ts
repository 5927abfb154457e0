import type { Failure } from 'ember-stereo';

/** A URL and the connection on which it loaded. */
export interface Load {
  url: string;
  connectionName: string;
}

export interface Result {
  url: string;
  kind: 'failed' | 'loaded' | 'replaced' | 'waiting' | 'overtaken' | 'unused';
  connectionName?: string;
  failure?: Failure;
}

export interface Findings {
  /** The absolute URLs that were given, in order. */
  urls: string[];
  failures: Failure[];
  /** More than one, if a mirror has taken over. */
  loads: Load[];
  isTrying: boolean;
}

/** Each attempt, and each URL that has none to show, in the order of the URLs. */
export function resultsOf({ urls, failures, loads, isTrying }: Findings): Result[] {
  const attempts: Result[] = [
    ...failures.map((failure): Result => ({ ...failure, kind: 'failed', failure })),
    ...loads.map((load): Result => ({
      ...load,
      kind: load === loads.at(-1) ? 'loaded' : 'replaced',
    })),
  ];
  // The URLs inside a station list were not given, and stand in the list's place.
  const inner = attempts.filter(({ url }) => !urls.includes(url));
  const winner = urls.indexOf(loads[0]?.url ?? '');
  const given = urls.flatMap((url, index): Result[] => {
    const own = attempts.filter((attempt) => attempt.url === url);
    if (own.length || inner.length) return own;
    return [{ url, kind: isTrying ? 'waiting' : index < winner ? 'overtaken' : 'unused' }];
  });
  return [...given, ...inner];
}
