/** An iPhone has only the managed kind, which may evict audio whenever it likes. */
export function mediaSourceClass(): typeof MediaSource | undefined {
  const scope = globalThis as Partial<
    Record<'MediaSource' | 'ManagedMediaSource', typeof MediaSource>
  >;
  return scope.MediaSource ?? scope.ManagedMediaSource;
}
