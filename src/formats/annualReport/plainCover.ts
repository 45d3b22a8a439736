import { classLetter } from '../../engine/data/dataset/nameKey';
import { coverTicker, isCommonStock, type Cover, type ShareClass } from './cover';
import { writtenDays } from './writtenDays';

const COVER_CHARACTERS = 12_000;
const COUNT = /(?<![\d,.]|\$ ?)\b(\d{1,3}(?:,\d{3}){2,}|\d[\d,.]* (?=[mb]illion))([mb]illion)?/gi;
const STOCK = /(?:class [a-z]\b[^.;]{0,20}?|common |capital |ordinary )(?:stock|shares)/i;

const UNDER_SYMBOL =
  /\bunder the (?:\w+ ){0,2}symbols?:? ["“'‘(]* ?([A-Z]{1,5}(?:\.[A-C]\b)?)\b(?:[.,]?["”'’]* and ["“'‘]([A-Z]{1,5}(?:\.[A-C]\b)?))?/g;

function lettersIn(text: string): string[] {
  return [...new Set([...text.matchAll(/class [a-z]\b/gi)].flatMap(([words]) => classLetter(words) ?? []))];
}

function sentencesOf(text: string): string[] {
  return text.split(/(?<=[a-z\d)]{2}\.) (?=[A-Z\d])/);
}

/** The tickers of "our common stock is traded on … under the symbol “ACME”". */
function statedTickers(text: string): ShareClass[] {
  const byLetter = new Map<string | undefined, string>();
  for (const { 1: first, 2: second, index } of text.matchAll(UNDER_SYMBOL)) {
    const lead = sentencesOf(text.slice(Math.max(0, index - 300), index)).at(-1) ?? '';
    // A company also writes of the shares of others, and of the tickers that it used to have.
    const isOwn =
      /\b(our|the (company|registrant|corporation)['’]s|^the common)\b/i.test(lead) && STOCK.test(lead);
    const clauses = lead.split('symbol');
    const clause = clauses[clauses.length - 1];
    if (!isOwn || /\b(was|were|previously|formerly|prior to)\b/i.test(lead) || !isCommonStock(clause))
      continue;
    // A second ticker in a sentence is another class's, or else the one that has replaced the first.
    const isReplacement = clauses.length > 1 && lettersIn(clause).length === 0 && !STOCK.test(clause);
    const letters = lettersIn(isReplacement ? lead : clause);
    for (const [at, symbol] of [first, second].map((each) => each && coverTicker(each)).entries())
      if (symbol && (isReplacement || !byLetter.has(letters[at]))) byLetter.set(letters[at], symbol);
  }
  // "Our common stock" may be short for one of the classes.
  const classes = [...byLetter].map(([letter, symbol]) => ({ symbol, letter }));
  return classes.filter(
    ({ symbol, letter }) => letter ?? !classes.some((other) => other.letter && other.symbol === symbol),
  );
}

/** The rows of the cover's table of securities, which has had their tickers since 2019. */
function tabledTickers(lines: readonly string[]): ShareClass[] {
  const header = lines.slice(0, 80).findIndex((line) => /trading symbol/i.test(line));
  return lines.slice(header + 1, header < 0 ? 0 : header + 12).flatMap((line) => {
    const [, title = '', ticker = ''] =
      /^(.*?) ([A-Z]{1,5}(?:\.[A-C])?) (?:The |THE )?(?:New York|NEW YORK|NYSE|Nasdaq|NASDAQ)/.exec(line) ??
      [];
    const symbol = coverTicker(ticker);
    return symbol && STOCK.test(title) && isCommonStock(title) ? { symbol, letter: classLetter(title) } : [];
  });
}

/** The counts of shares outstanding, but only where each is plainly of one class. */
function statedCounts(cover: string): ShareClass[] {
  const sentences = sentencesOf(cover).filter(
    (sentence) => /outstanding/i.test(sentence) && !/affiliate|market value/i.test(sentence),
  );
  const passage = sentences.join(' ');
  const scales: Record<string, number> = { m: 1e6, b: 1e9 };
  const counts = [...passage.matchAll(COUNT)].map(([, digits, unit]) =>
    Math.round(Number(digits.replaceAll(',', '')) * (unit ? scales[unit[0].toLowerCase()] : 1)),
  );
  const letters = lettersIn(passage);
  if (counts.length !== Math.max(letters.length, 1) || /in thousands|in millions/i.test(passage)) return [];
  const days = writtenDays(passage);
  return counts.map((shares, at) => ({ shares, letter: letters[at], countedOn: days.at(-1) }));
}

/** The cover of a report from before inline XBRL, by its words. */
export function plainCover(lines: readonly string[]): Cover {
  const text = lines.join(' ');
  const cover = text.slice(0, COVER_CHARACTERS).split(/documents incorporated by reference/i)[0];
  const form = /\bform (10|20|40) ?\p{Pd} ?(k(?:405|sb|t)?|q|f)\b(\/a)?/iu.exec(cover);
  const named = lines.slice(0, 80).findIndex((line) => /exact name of (the )?registrant/i.test(line));
  const name =
    lines[named]?.replace(/\(?exact name.*/i, '').trim() ||
    lines.slice(0, Math.max(named, 0)).findLast((line) => /\p{L}/u.test(line));
  const tabled = tabledTickers(lines);
  const [listed, counts] = [tabled.length > 0 ? tabled : statedTickers(text), statedCounts(cover)];
  const countOf = ({ letter }: ShareClass): ShareClass | undefined =>
    listed.length === 1 && counts.length === 1
      ? counts[0]
      : counts.find((count) => letter && count.letter === letter);
  return {
    form: form ? `${form[1]}-${form[2]}${form[3] ?? ''}`.toUpperCase() : undefined,
    name: name && !/commission file/i.test(name) ? name : undefined,
    period: writtenDays(/\b(?:year|period) ended:? .{0,30}/i.exec(cover)?.[0] ?? '').at(0),
    classes: [
      ...listed.map((each) => ({ ...countOf(each), ...each })),
      ...counts.filter((count) => !listed.some((each) => countOf(each) === count)),
    ],
  };
}
