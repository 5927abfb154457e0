import type { Target } from '../loading/plan';

/**
 * Orders each batch of URLs that a search for a mirror finds: those after the one that dropped come
 * first. `listed` is what its station lists named before, in case they cannot be read again.
 */
export function mirrorOrder(
  own: string,
  skipsOwn: boolean,
  listed: Target[] = [],
): (found: Target[]) => Target[] {
  const rotate = (targets: Target[]): Target[] => {
    const at = targets.findIndex(({ url }) => url === own);
    return at < 0
      ? targets
      : [...targets.slice(at + 1), ...targets.slice(0, skipsOwn ? at : at + 1)];
  };
  return (found) => [...rotate(found), ...rotate(listed)];
}
