import type { LoadOptions } from '../../index';
import type { PlayerArgs } from './args';

const PLAYER_ARGS: string[] = [
  'identifier',
  'load',
  'queue',
  'options',
  'words',
  'skip',
  'skipBack',
  'skipForward',
  'shareUrl',
  'casting',
] satisfies (keyof PlayerArgs)[];

const withoutBlanks = (object: object): object =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => (value ?? null) !== null));

/**
 * A component's arguments as options of `play`. Omits empty ones, since the service would remove a
 * value that another component may be showing.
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

/** The options of `play` among a player's arguments. */
export function optionsIn(args: PlayerArgs & LoadOptions): LoadOptions {
  const given = Object.entries(args).filter(([name]) => !PLAYER_ARGS.includes(name));
  return { ...soundOptions(args.options ?? {}), ...soundOptions(Object.fromEntries(given)) };
}
