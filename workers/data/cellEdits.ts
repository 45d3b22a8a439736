import type { Day } from '../../src/engine/calendar/day';
import { withSecurityFields } from '../../src/engine/data/edits/editSecurities';
import { withFacts } from '../../src/engine/data/edits/withFacts';
import { InputError } from '../../src/engine/InputError';
import type { FactValue, MarketData } from '../../src/engine/data/market/marketData';
import { typedFact, typedSecurityField, type SecurityField } from './typedCells';

export interface SecurityCell {
  readonly symbol: string;
  readonly field: SecurityField;
  readonly text: string;
}

export interface FactCell {
  readonly symbol: string;
  readonly day: Day;
  readonly name: string;
  readonly text: string;
}

/** Among many pasted cells, a refusal must say whose cell it is. */
function naming<T>(symbol: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${symbol}: ${error.message}`) : error;
  }
}

export function withSecurityCells(data: MarketData, cells: readonly SecurityCell[]): MarketData {
  return withSecurityFields(
    data,
    cells.map(({ symbol, field, text }) => ({
      symbol,
      [field]: naming(symbol, () => typedSecurityField(field, text)),
    })),
  );
}

export function withFactCells(data: MarketData, cells: readonly FactCell[]): MarketData {
  const examples = new Map<string, FactValue | undefined>();
  const edits = cells.map(({ symbol, day, name, text }) => {
    const example = examples.has(name)
      ? examples.get(name)
      : data.facts.find(
          (row) => Object.hasOwn(row.values, name) && (row.symbol !== symbol || row.day !== day),
        )?.values[name];
    const value = naming(symbol, () => typedFact(name, text, example));
    examples.set(name, example ?? value);
    return { symbol, day, name, value };
  });
  return withFacts(data, edits);
}
