import { isoDate, type Day } from '../../calendar/day';
import { listText } from '../../text/lists';
import { percentText, valueText } from '../../text/numbers';
import { splitFactor } from '../market/adjustPrice';
import type { CorporateAction } from '../market/corporateAction';
import type { FilerAccounts } from '../market/filer';
import type { FactRow, PriceSeries } from '../market/marketData';
import { estimatedParts, partsByCover } from './classParts';
import { countDoubts, LEAST_FLOAT, type PricedClass } from './countDoubts';
import { closeOn, floatShares, sharesOn } from './floatShares';
import { refusalOf, type Given } from './given';
import { namesOwnShares, sharesPerReceipt } from './listedAs';
import { lastClose, type Listing } from './listings';
import { FULL_FLOAT, placeSplits } from './placeSplits';

/** What the data set has of a security apart from its filings. */
export interface OwnData {
  readonly facts: readonly FactRow[];
  readonly actions: readonly CorporateAction[];
}

/** A float so many times the market cap, year after year, is no slip: the count is of another share than the closes. */
const MISMATCH = 1.7;
/** Classes whose prices differ by more than this stand for different parts of the company. */
const LIKE_PRICES = 1.5;

/** How many of the company's shares one listed share stands for. Undefined if it may be a receipt of unknown size. */
function sharesPerListed(
  { record, entry }: Listing,
  { isForeign }: FilerAccounts,
  { facts }: OwnData,
): number | undefined {
  const typed = facts.findLast(({ values }) => Number(values.adr_ratio) > 0)?.values.adr_ratio;
  const stated = typeof typed === 'number' ? typed : sharesPerReceipt(entry?.listedAs ?? '');
  if (stated !== undefined || record.type === 'adr') return stated;
  return !isForeign || record.type || namesOwnShares(entry?.listedAs ?? '') ? 1 : undefined;
}

/** The lowest of the last three, so that one float in the wrong scale proves nothing. */
function levelOf({ floats }: PricedClass): number | undefined {
  const shares = floats.slice(-3).map(({ share }) => share);
  return shares.length > 1 || shares[0] < 100 ? Math.min(...shares) : undefined;
}

/** The price of one class in shares of another, on the last day on which both have one. */
function priceRatio(a: PricedClass, b: PricedClass, day: Day): number {
  const on = Math.min(
    Math.max(day, a.series.days[0], b.series.days[0]),
    lastClose(a.series),
    lastClose(b.series),
  );
  const ratio = closeOn(a.series, on, a.placing.splits) / closeOn(b.series, on, b.placing.splits);
  return ratio > LIKE_PRICES || ratio < 1 / LIKE_PRICES ? ratio : 1;
}

/** The class in whose shares the company counts: Berkshire counts in those of class A. Undefined if the floats fit none. */
function countedIn(classes: readonly PricedClass[]): PricedClass | undefined {
  const [main] = classes;
  const fitting = classes.filter((each) => (levelOf(each) ?? 0) < MISMATCH);
  if (classes.every((each) => priceRatio(each, main, Infinity) === 1)) return fitting.at(0);
  return fitting.filter((each) => levelOf(each)).sort((a, b) => (levelOf(b) ?? 0) - (levelOf(a) ?? 0))[0];
}

/** The classes that trade on a day, or else on the nearest day on which any does. */
function tradingOn(classes: readonly PricedClass[], day: Day): PricedClass[] {
  const distance = ({ series }: PricedClass): number =>
    Math.max(0, series.days[0] - day, day - lastClose(series));
  const least = Math.min(...classes.map(distance));
  return classes.filter((each) => distance(each) <= least + 7);
}

function receiptsOf(accounts: FilerAccounts, per: number): FilerAccounts {
  if (per === 1) return accounts;
  const note = `In receipts of ${per} shares each, today's ratio.`;
  const counts = accounts.counts.map((count) => ({
    ...count,
    shares: count.shares / per,
    note: count.note ? `${count.note} ${note}` : note,
  }));
  return { ...accounts, counts };
}

function mismatchText(classes: readonly PricedClass[]): string {
  const last = classes[0].floats.at(-1);
  const sign =
    last && last.share >= MISMATCH
      ? `Its public float of ${isoDate(last.float.period)}, ${valueText(last.float.dollars, 'usd')}, is ${valueText(last.share, 'number', 2)} times the market cap that its count and close give. The count may be of another class, or the closes may be adjusted for a split that came after the last filing`
      : 'Its classes trade at very different prices, and nothing shows in which of them its shares are counted';
  return `${sign}. Its share counts are left out: add the split to the corporate actions, import newer company facts, or type the count.`;
}

function giveFloats(
  classes: readonly PricedClass[],
  unit: PricedClass,
  { counts }: FilerAccounts,
  given: Given,
): void {
  const odd = unit.floats.filter(({ share }) => share > FULL_FLOAT || share < LEAST_FLOAT);
  for (const { float, share } of unit.floats.filter((each) => !odd.includes(each))) {
    const listed = partsByCover(classes, counts, float.filed)?.reduce((all, part) => all + part) ?? 1;
    const note = `A public float of ${valueText(float.dollars, 'usd', 4)}, divided by that day's market cap of ${valueText(float.dollars / share, 'usd', 4)}.`;
    for (const { symbol } of classes)
      given.file(symbol, float, { free_float: Math.min(1, Number((share / listed).toPrecision(4))) }, note);
  }
  const last = odd.at(-1);
  if (!last) return;
  const others = odd.length > 1 ? `, nor are ${odd.length - 1} earlier like it` : '';
  given.doubts.push({
    kind: 'filed_count',
    symbol: unit.symbol,
    day: last.float.period,
    cause: `Its public float, ${valueText(last.float.dollars, 'usd')}, is ${percentText(last.share, 2)} of the market cap that its count and close give, and is not used${others}. Either it was filed in the wrong scale, or the closes are adjusted for dividends, a spin-off or a split that the data does not list, and the market cap is wrong.`,
  });
}

/** Gives a company's classes their share counts, free floats and unlisted splits. Counts that would give a wrong market cap are left out. */
export function giveCounts(
  filed: FilerAccounts,
  listings: readonly (Listing & { readonly series: PriceSeries })[],
  ownOf: (symbol: string) => OwnData,
  refused: ReadonlySet<string>,
  given: Given,
): void {
  const [main] = listings;
  const doubt = (cause: string, day = main.series.days[0]): void =>
    void given.doubts.push({ kind: 'filed_count', symbol: main.symbol, day, cause });
  const hasOwn = ownOf(main.symbol).facts.some(({ values }) => 'shares_outstanding' in values);
  const leaveOut = (cause: string): void => (hasOwn ? undefined : doubt(cause));
  if (filed.counts.length === 0)
    return leaveOut(
      'Its company facts have no share count, as happens when a company gives one for each class. Import its annual report, or type the count.',
    );
  const per = sharesPerListed(main, filed, ownOf(main.symbol));
  if (per === undefined)
    return leaveOut(
      "It is a foreign company, and its ticker may be a receipt (ADR) for several shares, so its share counts are left out. Set its type to common if it is not one. If it is, add a fact adr_ratio: the shares for each receipt. Nasdaq Trader's directories often settle it.",
    );
  const accounts = receiptsOf(filed, per);
  const { counts } = accounts;

  const classes = listings.map(({ symbol, series, record }): PricedClass => {
    const { facts, actions } = ownOf(symbol);
    const placing = placeSplits(accounts, {
      series,
      basis: record.priceBasis ?? 'traded',
      listed: actions.map((action) => ({ day: action.day, ratio: splitFactor(action) })),
      isRefused: (day) => refused.has(refusalOf(symbol, 'split', day)),
    });
    for (const { day, ratio } of placing.inferred)
      given.splits.push({ day, symbol, type: 'split', ratio, inferred: true });
    if (placing.basis !== (record.priceBasis ?? 'traded')) given.bases.set(symbol, placing.basis);
    given.doubts.push(...placing.doubts.map((each) => ({ ...each, symbol })));
    return { symbol, series, facts, placing, floats: floatShares(accounts, series, placing.splits) };
  });
  const unit = countedIn(classes);
  if (!unit) return leaveOut(mismatchText(classes));

  const isReceipt = main.record.type === 'adr' || per !== 1;
  let divided: Day | undefined;
  for (const count of counts.filter(({ filed: day }) => day >= unit.placing.from)) {
    const trading = tradingOn(classes, count.filed);
    const parts = partsByCover(trading, counts, count.filed);
    // A receipt's split that the company's own shares did not have is a change of the ratio.
    const changes = unit.placing.splits.filter(
      ({ day, countedFrom }) => isReceipt && !countedFrom && day > count.filed,
    );
    const whole = changes.reduce(
      (shares, { ratio }) => shares / ratio,
      sharesOn(count, count.filed, unit.placing.splits),
    );
    if (!parts && trading.length > 1) divided ??= count.filed;
    const estimate = estimatedParts(trading, count.filed);
    trading.forEach((each, at) => {
      const part = parts?.[at] ?? priceRatio(unit, each, count.filed) * estimate.parts[at];
      const how = parts ? 'as on the cover of its last annual report' : estimate.how;
      const notes = [
        count.note,
        whole !== count.shares && 'Put in the shares that were traded on the day filed.',
        part !== 1 &&
          `The company's ${Math.round(whole).toLocaleString('en-US')} shares, divided between its classes ${how}.`,
      ];
      given.file(
        each.symbol,
        count,
        { shares_outstanding: Math.round(whole * part) },
        notes.filter(Boolean).join(' '),
      );
    });
  }
  if (divided !== undefined && divided <= lastClose(main.series)) {
    given.doubts.push({
      kind: 'filed_class',
      symbol: main.symbol,
      cause: `${listText(classes.map(({ symbol }) => symbol))} are classes of one company, whose filings count them as one, with any unlisted class. Its market cap is divided between them (equally, unless one is hardly traded), so their sum is right and each alone is an estimate. An annual report gives each class's own count from its day on.`,
      day: Math.max(divided, main.series.days[0]),
    });
  }
  giveFloats(classes, unit, accounts, given);
  given.doubts.push(...countDoubts(accounts, unit, classes.length));
}
