import { boundQueue, NO_SESSION, type StoredItem, type StoredSession } from './session-record';

/** A queue's items in order, each under a name that another tab gives it too. */
type ItemsByName = Map<string, StoredItem>;

/** Where a queue is: on this item, or just after it. With no item, it is before the first. */
interface QueueAnchor {
  name: string | undefined;
  isAfter: boolean;
  hasEnded: boolean;
}

const isSame = (a: unknown, b: unknown): boolean =>
  a === b || JSON.stringify(a) === JSON.stringify(b);

/** An item is known by its identifier, and by how many with that identifier come before it. */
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

/** Their list, with the removals, moves and additions that led from `base` to `mine`. */
function mergeOrder(base: ItemsByName, mine: ItemsByName, theirs: ItemsByName): string[] {
  const isShared = (name: string): boolean => base.has(name) && mine.has(name) && theirs.has(name);
  const [before, after] = [[...base.keys()].filter(isShared), [...mine.keys()].filter(isShared)];
  const hasMoved = !isSame(before, after);
  const order = [...theirs.keys()]
    .filter((name) => mine.has(name) || !base.has(name))
    .map((name) => (hasMoved && isShared(name) ? after.shift()! : name));

  // An addition goes ahead of the item that follows it here, or else at the end.
  let at = order.length;
  for (const name of [...mine.keys()].reverse()) {
    if (theirs.has(name)) at = order.indexOf(name);
    else if (!base.has(name)) order.splice(at, 0, name);
  }
  return order;
}

/** If the marked item has gone, the place is just after the last of those before it that is left. */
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

  // A tab that plays an item which another has removed leaves the other's place as it is.
  const myAnchor = anchorOf(mine, myItems);
  const hasPlayedOn = !!mine.current?.isQueued && !isSame(mine.current, base.current);
  const hasMoved = hasPlayedOn || !isSame(myAnchor, anchorOf(base, baseItems));
  const isMine = isOnlyMine ? hasMoved : hasMoved && order.includes(myAnchor.name!);
  const anchor = isMine ? myAnchor : anchorOf(theirs, theirItems);
  const index = indexIn(order, anchor, isMine ? myItems : theirItems);
  return { ...boundQueue(items, index), hasEnded: anchor.hasEnded || undefined };
}

/**
 * Makes in the stored session, `theirs`, the changes that a tab has made between `base` and `mine`.
 * Whatever that tab has not touched stays as another tab saved it.
 */
export function mergeSessions(
  base: StoredSession,
  mine: StoredSession,
  theirs: StoredSession,
): StoredSession {
  if (theirs === NO_SESSION) return mine;
  const latest = (...names: (keyof StoredSession)[]): StoredSession =>
    names.every((name) => isSame(mine[name], base[name])) ? theirs : mine;
  const { volume, unmutedVolume } = latest('volume', 'unmutedVolume');
  const { current } = latest('current');
  const queue = mergeQueues(base, mine, theirs);
  const isAtIndex = isSame(current?.identifier, queue.items[queue.place]?.identifier);
  return {
    volume,
    unmutedVolume,
    speed: latest('speed').speed,
    repeat: latest('repeat').repeat,
    ...queue,
    current: current && { ...current, isQueued: current.isQueued && isAtIndex },
  };
}
