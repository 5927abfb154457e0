import { boundQueue, NO_SESSION, type StoredItem, type StoredSession } from './session-record';

/** A queue's items in order, under names that are the same in every tab. */
type ItemsByName = Map<string, StoredItem>;

/** The item that a queue is on, or just after. With no name, the queue is before its first item. */
interface QueueAnchor {
  name: string | undefined;
  isAfter: boolean;
  hasEnded: boolean;
}

export const isSame = (a: unknown, b: unknown): boolean =>
  a === b || JSON.stringify(a) === JSON.stringify(b);

/** An item's name is its identifier, and the number of earlier items with that identifier. */
function itemsOf({ items }: StoredSession): ItemsByName {
  const counts = new Map<string, number>();
  return new Map(
    items.map((item) => {
      const identifier = JSON.stringify(item.identifier);
      const count = counts.get(identifier) ?? 0;
      counts.set(identifier, count + 1);
      return [`${count} ${identifier}`, item];
    }),
  );
}

function anchorOf({ place, hasEnded }: StoredSession, items: ItemsByName): QueueAnchor {
  const name = [...items.keys()][Math.floor(place)];
  return { name, isAfter: !Number.isInteger(place), hasEnded: !!hasEnded };
}

/** The order of `theirs`, with the removals, moves and additions from `base` to `mine`. */
function mergeOrder(base: ItemsByName, mine: ItemsByName, theirs: ItemsByName): string[] {
  const isShared = (name: string): boolean => base.has(name) && mine.has(name) && theirs.has(name);
  const [before, after] = [[...base.keys()].filter(isShared), [...mine.keys()].filter(isShared)];
  const hasMoved = !isSame(before, after);
  const order = [...theirs.keys()]
    .filter((name) => mine.has(name) || !base.has(name))
    .map((name) => (hasMoved && isShared(name) ? after.shift()! : name));

  // An addition goes before the item that follows it in `mine`, or else at the end.
  let at = order.length;
  for (const name of [...mine.keys()].reverse()) {
    if (theirs.has(name)) at = order.indexOf(name);
    else if (!base.has(name)) order.splice(at, 0, name);
  }
  return order;
}

/** If the anchor's item is gone, the index is just after the nearest earlier item that remains. */
function indexIn(order: string[], { name, isAfter }: QueueAnchor, items: ItemsByName): number {
  const index = order.indexOf(name!);
  if (index >= 0) return isAfter ? index + 0.5 : index;
  const [names, left] = [[...items.keys()], new Set(order)];
  const earlier = names.slice(0, names.indexOf(name!) + 1).findLast((one) => left.has(one));
  return order.indexOf(earlier!) + 0.5;
}

function mergeQueues(
  base: StoredSession,
  mine: StoredSession,
  theirs: StoredSession,
): Pick<StoredSession, 'items' | 'place' | 'hasEnded'> {
  const [baseItems, myItems, theirItems] = [itemsOf(base), itemsOf(mine), itemsOf(theirs)];
  const isOnlyMine = isSame([...baseItems.keys()], [...theirItems.keys()]);
  const order = isOnlyMine ? [...myItems.keys()] : mergeOrder(baseItems, myItems, theirItems);
  const items = order.map((name) => {
    const isTheirs = !myItems.has(name) || isSame(myItems.get(name), baseItems.get(name));
    return (isTheirs ? theirItems : myItems).get(name);
  });

  // If this tab plays an item that another tab removed, keep the other tab's anchor.
  const myAnchor = anchorOf(mine, myItems);
  const hasPlayedOn = !!mine.current?.isQueued && !isSame(mine.current, base.current);
  const hasMoved = hasPlayedOn || !isSame(myAnchor, anchorOf(base, baseItems));
  const isMine = isOnlyMine ? hasMoved : hasMoved && order.includes(myAnchor.name!);
  const anchor = isMine ? myAnchor : anchorOf(theirs, theirItems);
  const index = indexIn(order, anchor, isMine ? myItems : theirItems);
  return { ...boundQueue(items, index), hasEnded: anchor.hasEnded || undefined };
}

/** Applies a tab's changes, from `base` to `mine`, to the stored session, `theirs`. */
export function mergeSessions(
  base: StoredSession,
  mine: StoredSession,
  theirs: StoredSession,
): StoredSession {
  if (theirs === NO_SESSION) return mine;
  const latest = (...names: (keyof StoredSession)[]): StoredSession =>
    names.every((name) => isSame(mine[name], base[name])) ? theirs : mine;
  const { volume, unmutedVolume } = latest('volume', 'unmutedVolume');
  const { current, isDismissed } = latest('current', 'isDismissed');
  const queue = mergeQueues(base, mine, theirs);
  const isAtIndex = isSame(current?.identifier, queue.items[queue.place]?.identifier);
  return {
    volume,
    unmutedVolume,
    speed: latest('speed').speed,
    trimSilence: latest('trimSilence').trimSilence,
    evenLoudness: latest('evenLoudness').evenLoudness,
    repeat: latest('repeat').repeat,
    ...queue,
    current: current && { ...current, isQueued: current.isQueued && isAtIndex },
    isDismissed,
  };
}
