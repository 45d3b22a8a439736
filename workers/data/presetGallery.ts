import { fundRuleBook } from '../../src/engine/funds/fundRuleBook';
import type { Day } from '../../src/engine/calendar/day';
import { calculateIndex } from '../../src/engine/index/calculation/calculateIndex';
import { InputError } from '../../src/engine/InputError';
import { preset, PRESET_IDS, STYLE_PRESET_IDS } from '../../src/engine/rules/presets';
import type { RuleBook } from '../../src/engine/rules/ruleBook';
import { dataOf, marketOf } from '../runtime/session';
import { lacksOf } from './readinessHandlers';

export interface PresetShelf {
  readonly title: string;
  readonly books: readonly RuleBook[];
}

/** A preset on one data set. It has a line, or else needs something or has an error. */
export interface PresetSample {
  readonly needs: readonly string[];
  readonly line?: { readonly values: Float64Array; readonly from: Day; readonly members: number };
  readonly error?: string;
}

export const galleryHandlers = {
  async presetShelves(dataSetId: string): Promise<PresetShelf[]> {
    const funds = new Set((await dataOf(dataSetId)).fundHoldings.map(({ fund }) => fund));
    const books = PRESET_IDS.map(preset);
    return [
      {
        title: 'Plain',
        books: [
          ...books.filter(({ screens }) => screens.length === 0),
          ...[...funds].map((fund) => fundRuleBook(fund)),
        ],
      },
      { title: 'In the manner of widely held indices', books: STYLE_PRESET_IDS.map(preset) },
      { title: 'From providers’ rule books', books: books.filter(({ screens }) => screens.length > 0) },
    ];
  },

  async presetSample(dataSetId: string, book: RuleBook): Promise<PresetSample> {
    const needs = (await lacksOf(dataSetId, book)).filter(({ serious }) => serious).map(({ title }) => title);
    try {
      const { levels, headline, days, reviews } = calculateIndex(await marketOf(dataSetId), book);
      return {
        needs,
        line: { values: levels[headline], from: days[0], members: reviews[reviews.length - 1].ids.length },
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { needs, error: error.message };
    }
  },
};
