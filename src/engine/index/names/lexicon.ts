import { factName } from '../../data/dataset/factName';
import { symbolMatcher } from '../../data/dataset/symbolKey';
import type { Market } from '../../data/market/market';
import type { Attribute } from '../../rules/attribute';
import { ATTRIBUTE_LABELS, attributeValueLabel, factLabel } from '../../rules/words';
import { FACT_ALIASES } from '../../data/market/factAliases';

/** The names of one sort that a data set has. */
export interface Lexicon {
  /** What one of them is called: "sector". */
  readonly noun: string;
  readonly known: readonly string[];
  /** The data's own spelling of a name, if it has the name. */
  find(name: string): string | undefined;
}

/** Keyed on the facts, which a market shares with the shocked markets made from it. */
const kept = new WeakMap<Market['facts'], Map<string, Lexicon>>();

function remembered(market: Market, key: string, create: () => Lexicon): Lexicon {
  const lexicons = kept.get(market.facts) ?? new Map<string, Lexicon>();
  const lexicon = lexicons.get(key) ?? create();
  kept.set(market.facts, lexicons.set(key, lexicon));
  return lexicon;
}

/** A name answers to itself and to the label that the app shows for it, as `keyOf` reads them. */
function labelled(
  noun: string,
  names: Iterable<string>,
  keyOf: (name: string) => string,
  labelOf: (name: string) => string,
): Lexicon {
  const known = [...new Set(names)].filter(Boolean);
  const byKey = new Map([
    ...known.map((name) => [keyOf(labelOf(name)), name] as const),
    ...known.map((name) => [keyOf(name), name] as const),
  ]);
  return { noun, known, find: (name) => byKey.get(keyOf(name)) };
}

const anyCase = (name: string): string => name.trim().toLowerCase();

/** The securities that have prices, under their present and former tickers. */
export function tickersIn(market: Market): Lexicon {
  return remembered(market, 'tickers', () => {
    const known = [...market.bySymbol]
      .filter(([, { firstClose }]) => firstClose < Infinity)
      .map(([symbol]) => symbol);
    const match = symbolMatcher(known);
    return { noun: 'prices for', known, find: (name) => market.bySymbol.get(match(name) ?? '')?.symbol };
  });
}

export function factsIn(market: Market): Lexicon {
  return remembered(market, 'facts', () => {
    const stored = labelled('fact', market.facts.keys(), factName, factLabel);
    // The reader knows the presets' own facts under other headers too, and takes a unit off them.
    const standard = (header: string): string | undefined => {
      const key = factName(header.replace(/\(.*\)/, '').replace('%', 'percent')).replaceAll('_', '');
      return stored.known.find((name) => name === FACT_ALIASES.get(key) || name.replaceAll('_', '') === key);
    };
    return { ...stored, find: (name) => stored.find(name) ?? standard(name) };
  });
}

export function groupsIn(market: Market, attribute: Attribute): Lexicon {
  return remembered(market, attribute, () =>
    labelled(
      ATTRIBUTE_LABELS[attribute],
      market.securities.map((security) => security[attribute]),
      anyCase,
      (value) => attributeValueLabel(attribute, value),
    ),
  );
}

export function valuesOfFact(market: Market, fact: string): Lexicon {
  return remembered(market, `fact ${fact}`, () => {
    const values = market.facts.get(fact)?.flatMap((history) => history?.values.map(String) ?? []) ?? [];
    return labelled(factLabel(fact), values, anyCase, String);
  });
}
