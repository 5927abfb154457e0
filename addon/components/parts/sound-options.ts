import type { LoadOptions } from '../../index';

const withoutBlanks = (object: object): object =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => (value ?? null) !== null));

/**
 * A component's arguments as options of `play`. Empty ones are left out: to the service they would
 * mean "remove it", and another component may be showing it.
 */
export function soundOptions({
  chapters,
  transcript,
  metadata,
  ...rest
}: LoadOptions): LoadOptions {
  const hasChapters = Array.isArray(chapters) ? chapters.length > 0 : !!chapters;
  return withoutBlanks({
    ...rest,
    chapters: hasChapters ? chapters : undefined,
    transcript: transcript || undefined,
    metadata: metadata && withoutBlanks(metadata),
  });
}
