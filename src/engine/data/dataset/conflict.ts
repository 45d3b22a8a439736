/** Something that two sources give differently. The newer one's value was kept. */
export interface Conflict {
  /** Or the currency, country or series that it concerns. */
  readonly symbol: string;
  readonly subject:
    'prices' | 'security' | 'facts' | 'actions' | 'fx' | 'rates' | 'withholding' | 'texts' | 'fund';
  /** How many values differ. */
  readonly count: number;
  /** A whole sentence, with the first difference as an example. */
  readonly message: string;
}

/** Gathers differences into one conflict for each symbol and subject. */
export class Conflicts {
  private readonly found = new Map<string, Conflict>();

  add(symbol: string, subject: Conflict['subject'], difference: string, count = 1): void {
    const key = `${subject} ${symbol}`;
    const earlier = this.found.get(key);
    this.found.set(key, {
      symbol,
      subject,
      count: count + (earlier?.count ?? 0),
      message: earlier?.message ?? difference,
    });
  }

  list(): Conflict[] {
    return [...this.found.values()].map((conflict) => {
      const more = conflict.count > 1 ? ` (and ${conflict.count - 1} more)` : '';
      return { ...conflict, message: `${conflict.symbol}: ${conflict.message}${more}.` };
    });
  }
}
