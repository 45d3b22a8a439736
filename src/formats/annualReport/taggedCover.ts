import { tryParseDay } from '../../engine/calendar/day';
import { exchangeCode } from '../cells/exchangeCode';
import { classLetter } from '../../engine/data/dataset/nameKey';
import { coverTicker, isCommonStock, type Cover, type ShareClass } from './cover';
import { figureOf, type Context, type Markup, type Tagged } from './readMarkup';

interface OfClass extends ShareClass {
  readonly member?: string;
}

function memberOf(context: Context | undefined): string | undefined {
  return [...(context?.members ?? [])].find(([axis]) => /Class(es)?Of(Stock|ShareCapital)/.test(axis))?.[1];
}

/** Gives each listed class its count. Filers tag the two alike, or by the class's letter, or one of them not at all. */
function withCounts(listed: readonly OfClass[], counts: readonly OfClass[]): ShareClass[] {
  const unused = new Set(counts);
  const tests: ((each: OfClass, count: OfClass) => boolean)[] = [
    (each, count) => each.member !== undefined && each.member === count.member,
    (each, count) => each.letter !== undefined && each.letter === count.letter,
    (each, count) => listed.length === 1 && (counts.length === 1 || (!each.letter && !count.letter)),
  ];
  const classes = listed.map((each): ShareClass => {
    const matches = tests.map((test) => [...unused].filter((count) => test(each, count)));
    const [count] = matches.find((found) => found.length === 1) ?? [];
    unused.delete(count);
    return { ...each, shares: count?.shares, countedOn: count?.countedOn };
  });
  return [...classes, ...unused];
}

/** The cover of a report in inline XBRL. */
export function taggedCover({ tagged, contexts }: Markup): Cover {
  const contextOf = (fact: Tagged | undefined): Context | undefined =>
    contexts.get(fact?.attributes.contextref ?? '');
  // A utility files one report with its subsidiaries, whose figures carry their names.
  const all = (name: string): Tagged[] =>
    tagged.filter((fact) => fact.name === name && !contextOf(fact)?.members.has('LegalEntityAxis'));
  const beside = (fact: Tagged, name: string): string | undefined =>
    all(name).find(({ attributes }) => attributes.contextref === fact.attributes.contextref)?.text;

  const listed = new Map<string, OfClass>();
  for (const fact of all('TradingSymbol')) {
    const [symbol, member] = [coverTicker(fact.text), memberOf(contextOf(fact))];
    const title = beside(fact, 'Security12bTitle') ?? member?.replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ') ?? '';
    const exchange = beside(fact, 'SecurityExchangeName')?.replace(/^the /i, '');
    if (!symbol || listed.has(symbol) || !isCommonStock(title)) continue;
    const isDepositary = /deposit[ao]ry|\bAD[RS]s?\b/i.test(title);
    listed.set(symbol, {
      symbol,
      member,
      isDepositary,
      letter: classLetter(title),
      exchange: exchange && exchangeCode(exchange),
    });
  }
  const counts = new Map<string | undefined, OfClass>();
  for (const fact of all('EntityCommonStockSharesOutstanding')) {
    const [context, shares] = [contextOf(fact), figureOf(fact)];
    const member = memberOf(context);
    if (shares > 0)
      counts.set(member, {
        member,
        shares,
        letter: classLetter(member ?? ''),
        countedOn: tryParseDay(context?.end ?? ''),
      });
  }

  const [type] = all('DocumentType');
  return {
    form: type?.text
      .toUpperCase()
      .replace(/\p{Pd}/gu, '-')
      .replace(/^FORM /, ''),
    name: all('EntityRegistrantName').at(0)?.text,
    cik: all('EntityCentralIndexKey').at(0)?.text.replace(/^0+/, ''),
    period: tryParseDay(contextOf(type)?.end ?? ''),
    classes: withCounts([...listed.values()], [...counts.values()]),
  };
}
