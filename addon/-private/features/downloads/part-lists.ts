import type { DownloadRecord, StoredPart } from './record';
import { piecesFrom, type Reading, type Writing } from './schema';

/**
 * Stores a book's `parts` apart from its record, which is written twice a second while it downloads.
 * A list is read once for each `add`.
 */
export class PartLists {
  readonly #known = new Map<string, Pick<DownloadRecord, 'orderedAt' | 'parts'>>();

  /** The stored record with its `parts`. */
  async join(transaction: Reading, record: DownloadRecord): Promise<DownloadRecord> {
    const { id, isBook, orderedAt } = record;
    if (!isBook) return record;
    let known = this.#known.get(id);
    if (known?.orderedAt !== orderedAt) {
      known = { orderedAt, parts: (await transaction.objectStore('books').get(id)) ?? [] };
      this.#known.set(id, known);
    }
    return { ...record, parts: known.parts };
  }

  /** Stores the list, and erases the parts that have left it. Returns whether it has other files. */
  async replace(transaction: Writing, id: string, parts: readonly StoredPart[]): Promise<boolean> {
    const books = transaction.objectStore('books');
    const before = new Set((await books.get(id))?.map(({ key }) => key));
    const after = new Set(parts.map(({ key }) => key));
    const dropped = [...before].filter((key) => !after.has(key));
    await Promise.all([
      books.put(parts, id),
      ...dropped.flatMap((part) => [
        transaction.objectStore('parts').delete([id, part]),
        transaction.objectStore('pieces').delete(piecesFrom({ id, part })),
      ]),
    ]);
    this.#known.delete(id);
    return dropped.length > 0 || before.size !== after.size;
  }

  forget(id: string): void {
    this.#known.delete(id);
  }
}
