import { ATTRIBUTES, type Attribute } from './attribute';
import { majorCurrency } from '../data/market/exchangeRates';
import type { Market } from '../data/market/market';
import type { Offer } from './editorField';

/** What a data set offers to a rule book. */
export interface Vocabulary extends Offer {
  readonly attributes: Readonly<Record<Attribute, readonly string[]>>;
  readonly securities: readonly { symbol: string; name: string }[];
  readonly currencies: readonly string[];
}

const distinct = (values: readonly string[]): string[] => [...new Set(values)].filter(Boolean).sort();

export function vocabularyOf({ data, facts, securities, currencies }: Market): Vocabulary {
  const valuesOf = (attribute: Attribute): [Attribute, string[]] => [
    attribute,
    distinct(securities.map((security) => security[attribute])),
  ];
  return {
    facts: [...facts].map(([name, column]) => {
      const all = column.flatMap((history) => history?.values ?? []);
      const values = distinct(all.filter((value) => typeof value === 'string'));
      const type = all.some((value) => typeof value === 'number')
        ? 'number'
        : values.length > 0
          ? 'text'
          : 'boolean';
      return { name, type, values };
    }),
    attributes: Object.fromEntries(ATTRIBUTES.map(valuesOf)) as Record<Attribute, string[]>,
    securities: securities.map(({ symbol, name }) => ({ symbol, name })),
    funds: distinct(data.fundHoldings.map(({ fund }) => fund)),
    currencies: distinct(currencies.map(majorCurrency)),
  };
}
