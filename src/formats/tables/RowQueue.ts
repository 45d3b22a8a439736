import type { Row } from './row';

/** A window on a stream of rows, so that a table's start can be studied before it is read. */
export class RowQueue {
  rows: readonly Row[] = [];
  at = 0;
  private readonly batches: AsyncIterator<readonly Row[]> | Iterator<readonly Row[]>;

  constructor(batches: AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>) {
    this.batches =
      Symbol.asyncIterator in batches ? batches[Symbol.asyncIterator]() : batches[Symbol.iterator]();
  }

  /** Fetches until `count` rows are ahead or the stream ends. False if no row is left. */
  async fill(count: number): Promise<boolean> {
    while (this.rows.length - this.at < count) {
      const batch = await this.batches.next();
      if (batch.done) break;
      this.rows = this.at === this.rows.length ? batch.value : this.rows.slice(this.at).concat(batch.value);
      this.at = 0;
    }
    return this.at < this.rows.length;
  }
}
