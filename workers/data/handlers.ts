import { EMPTY_MARKET_DATA } from '../../src/engine/data/market/marketData';
import { preset, PRESET_IDS } from '../../src/engine/rules/presets';
import type { RuleBook } from '../../src/engine/rules/ruleBook';
import { contentsOf } from './contentsOf';
import { gridHandlers } from './gridHandlers';
import { healthHandlers } from './healthHandlers';
import { importHandlers } from './importHandlers';
import { lacksOf, readinessHandlers } from './readinessHandlers';
import { dataOf } from '../runtime/session';
import { fundRuleBook } from '../../src/engine/funds/fundRuleBook';
import { galleryHandlers } from './presetGallery';

export interface PresetChoice {
  readonly id: string;
  readonly book: RuleBook;
  /** How many things it cannot do without in this data set. */
  readonly lacking: number;
}

export const dataHandlers = {
  ...galleryHandlers,
  ...gridHandlers,
  ...healthHandlers,
  ...importHandlers,
  ...readinessHandlers,

  async dataSetContents(dataSetId: string): Promise<string[]> {
    return contentsOf(await dataOf(dataSetId));
  },

  async presetChoices(dataSetId: string): Promise<PresetChoice[]> {
    const funds = new Set((await dataOf(dataSetId)).fundHoldings.map(({ fund }) => fund));
    const books = [
      ...[...funds].map((fund) => [`fund:${fund}`, fundRuleBook(fund)] as const),
      ...PRESET_IDS.map((id) => [id, preset(id)] as const),
    ];
    return Promise.all(
      books.map(async ([id, book]) => {
        return {
          id,
          book,
          lacking: (await lacksOf(dataSetId, book)).filter(({ serious }) => serious).length,
        };
      }),
    );
  },

  async dataSetZip(dataSetId: string): Promise<Blob> {
    const { zipDataSet } = await import('../../src/formats/write/zipDataSet');
    return zipDataSet(await dataOf(dataSetId));
  },

  /** Every file of the native layout, as a header alone. */
  async templatesZip(): Promise<Blob> {
    const { zipDataSet } = await import('../../src/formats/write/zipDataSet');
    return zipDataSet(EMPTY_MARKET_DATA, true);
  },
};
