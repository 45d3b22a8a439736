import { EMPTY_MARKET_DATA } from '../../src/engine/data/market/marketData';
import { contentsOf } from './contentsOf';
import { gridHandlers } from './gridHandlers';
import { healthHandlers } from './healthHandlers';
import { importHandlers } from './importHandlers';
import { readinessHandlers } from './readinessHandlers';
import { reportHandlers } from './reportHandlers';
import { dataOf } from '../runtime/session';
import { galleryHandlers } from './presetGallery';

export const dataHandlers = {
  ...galleryHandlers,
  ...gridHandlers,
  ...healthHandlers,
  ...importHandlers,
  ...readinessHandlers,
  ...reportHandlers,

  async dataSetContents(dataSetId: string): Promise<string[]> {
    return contentsOf(await dataOf(dataSetId));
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
