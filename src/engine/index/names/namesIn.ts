import type { Market } from '../../data/market/market';
import type { EditorField } from '../../rules/editorField';
import { joinPath, valueAt, withValueAt } from '../../rules/paths';
import type { RuleBook } from '../../rules/ruleBook';
import { walk, type WalkedRule } from '../../rules/walk';
import { factsIn, groupsIn, tickersIn, valuesOfFact, type Lexicon } from './lexicon';
import { isAttribute } from '../../rules/grouping';

/** A field whose value must name something in the data. */
export interface NamingField {
  readonly of: WalkedRule;
  readonly field: EditorField;
  readonly path: string;
  readonly names: readonly string[];
  readonly lexicon: Lexicon;
}

/** A name, a list of them, or fixed weights. */
type Naming = string | readonly string[] | readonly { readonly symbol: string }[];

function lexiconFor(market: Market, field: EditorField, rule: unknown): Lexicon | undefined {
  if (field.type === 'grouping')
    return isAttribute(String(valueAt(rule, field.key))) ? undefined : factsIn(market);
  if (field.type === 'tickers' || field.type === 'weights') return tickersIn(market);
  if (field.type === 'fact') return factsIn(market);
  if (field.type === 'group') return groupsIn(market, field.attribute);
  if (field.type !== 'values') return undefined;
  if ('attribute' in field.of) return groupsIn(market, field.of.attribute);
  const fact = factsIn(market).find(field.of.fact);
  return fact === undefined ? undefined : valuesOfFact(market, fact);
}

/** Every ticker, fact and group that a rule book names, field by field. */
export function namesIn(market: Market, book: RuleBook): NamingField[] {
  return walk(book).flatMap((of) =>
    of.fields.flatMap((field) => {
      const lexicon = lexiconFor(market, field, of.rule);
      const value = lexicon && (valueAt(of.rule, field.key) as Naming | undefined);
      if (!lexicon || !value) return [];
      const names = [value].flat().map((each) => (typeof each === 'string' ? each : each.symbol));
      return { of, field, path: joinPath(of.path, field.key), names, lexicon };
    }),
  );
}

/** The rule book with each name as the data spells it: "energy" as Energy, "Coal Mining" as its fact, an old ticker as the new. */
export function spelledFor(market: Market, book: RuleBook): RuleBook {
  return namesIn(market, book).reduce((spelled, { path, names, lexicon }) => {
    const spell = (name: string): string => lexicon.find(name) ?? name;
    if (names.every((name) => spell(name) === name)) return spelled;
    const value = valueAt(book, path) as Naming;
    const respelled =
      typeof value === 'string'
        ? spell(value)
        : value.map((each) =>
            typeof each === 'string' ? spell(each) : { ...each, symbol: spell(each.symbol) },
          );
    return withValueAt(spelled, path, respelled);
  }, book);
}
