import type { Day } from '../../src/engine/calendar/day';
import type { Market } from '../../src/engine/data/market/market';
import type { MarketData } from '../../src/engine/data/market/marketData';
import { fundRuleBook } from '../../src/engine/funds/fundRuleBook';
import { calculateIndex } from '../../src/engine/index/calculation/calculateIndex';
import { InputError } from '../../src/engine/InputError';
import { blankRuleBook } from '../../src/engine/rules/blankRuleBook';
import { preset, PRESET_IDS, STYLE_PRESET_IDS } from '../../src/engine/rules/presets';
import type { RuleBook } from '../../src/engine/rules/ruleBook';
import { Outcome } from '../../src/engine/rules/verdicts';
import { counted } from '../../src/engine/text/numbers';
import { dataOf, marketOf, recordOf } from '../runtime/session';
import { lacksOf } from './readinessHandlers';

export interface PresetVersion {
  readonly label: string;
  readonly book: RuleBook;
}

export interface PresetOffer {
  readonly book: RuleBook;
  /** For a preset that is meant for one sector: the data's sectors, and last all of them together. */
  readonly sectors?: readonly PresetVersion[];
}

export interface PresetShelf {
  readonly title: string;
  readonly offers: readonly PresetOffer[];
}

/** A preset on one data set. It has a line, or else needs something or has an error. */
export interface PresetSample {
  readonly needs: readonly string[];
  readonly line?: {
    readonly values: Float64Array;
    readonly from: Day;
    readonly members: number;
    readonly toppedUp: number;
  };
  readonly error?: string;
}

/** The rule book for each sector, the largest first, and then for all. */
function bySector(book: RuleBook, { securities, prices }: MarketData): PresetVersion[] {
  const counts = new Map<string, number>();
  for (const { symbol, sector } of securities)
    if (sector && prices.has(symbol)) counts.set(sector, (counts.get(sector) ?? 0) + 1);
  const sectors = [...counts].sort(([a, inA], [b, inB]) => inB - inA || a.localeCompare(b));
  return [
    ...sectors.map(([sector, count]): PresetVersion => ({
      label: `${sector} (${counted(count, 'security', 'securities')})`,
      book: {
        ...book,
        name: `${sector} capped`,
        description: `${sector} by float cap, within the limits that a US sector fund must keep.`,
        screens: [...book.screens, { kind: 'attribute', attribute: 'sector', test: 'in', values: [sector] }],
      },
    })),
    { label: 'All sectors', book },
  ];
}

function lineOf(market: Market, book: RuleBook): Omit<PresetSample, 'needs'> {
  try {
    const { levels, headline, days, reviews } = calculateIndex(market, book);
    const members = reviews[reviews.length - 1].ids.length;
    const { verdicts } = reviews.findLast(({ kind }) => kind === 'full') ?? reviews[0];
    const toppedUp = verdicts.outcome.filter((outcome) => outcome === Outcome.toppedUp).length;
    return { line: { values: levels[headline], from: days[0], members, toppedUp } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { error: error.message };
  }
}

const samples = new WeakMap<Market, Map<string, PresetSample>>();

export const galleryHandlers = {
  blankRuleBook: async (): Promise<RuleBook> => blankRuleBook(),

  async presetShelves(dataSetId: string): Promise<PresetShelf[]> {
    const data = await dataOf(dataSetId);
    const funds = new Set(data.fundHoldings.map(({ fund }) => fund));
    const offers = PRESET_IDS.map((id) => ({ book: preset(id) }));
    return [
      {
        title: 'Plain',
        offers: [
          ...offers.filter(({ book }) => book.screens.length === 0),
          ...[...funds].map((fund) => ({ book: fundRuleBook(fund) })),
        ],
      },
      {
        title: 'In the manner of widely held indices',
        offers: STYLE_PRESET_IDS.map((id) => ({
          book: preset(id),
          sectors: id === 'sector-capped' ? bySector(preset(id), data) : undefined,
        })),
      },
      { title: 'From providers’ rule books', offers: offers.filter(({ book }) => book.screens.length > 0) },
    ];
  },

  async presetSample(dataSetId: string, book: RuleBook): Promise<PresetSample> {
    const needs = async (): Promise<string[]> =>
      (await lacksOf(dataSetId, book)).filter(({ serious }) => serious).map(({ title }) => title);
    if (!recordOf('dataSets', dataSetId).coverage) return { needs: await needs() };
    const market = await marketOf(dataSetId);
    const known = samples.get(market) ?? new Map<string, PresetSample>();
    const key = JSON.stringify(book);
    const sample = known.get(key) ?? { needs: await needs(), ...lineOf(market, book) };
    samples.set(market, known.set(key, sample));
    return sample;
  },
};
