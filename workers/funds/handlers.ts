import { withFacts } from '../../src/engine/data/edits/withFacts';
import { fundTicker } from '../../src/engine/data/funds/fundTicker';
import { findFund, fundsIn, requiredFund } from '../../src/engine/data/funds/funds';
import { againstFundPrice, type AgainstFundPrice } from '../../src/engine/funds/againstFundPrice';
import { coverageOf, type FundCoverage } from '../../src/engine/funds/coverageOf';
import { lookThrough, type LookThrough, type Position } from '../../src/engine/funds/lookThrough';
import { mismatchedPrices, type Mismatch } from '../../src/engine/data/funds/mismatchedPrices';
import { rulesAgainstFund, type ComparedReview } from '../../src/engine/funds/rulesAgainstFund';
import { themeFromFund } from '../../src/engine/funds/themeFromFund';
import { spelledFor } from '../../src/engine/index/names/namesIn';
import type { Change } from '../../src/store/library';
import { changeDataSet } from '../runtime/saveDataSet';
import { marketOf, recordOf, runOf } from '../runtime/session';
import { statedWeights } from '../../src/engine/model/statedWeights';
import { portfolioTarget } from '../portfolios/portfolioTarget';

/** An index beside one of its data set's funds. */
export interface FundView {
  readonly fund: string;
  /** The fund's name again, if its ticker is not known. */
  readonly ticker: string;
  readonly funds: readonly string[];
  /** The index starts from this fund's holdings. */
  readonly isFollowed: boolean;
  readonly coverage: FundCoverage;
  readonly mismatches: readonly Mismatch[];
  readonly hasPrice: boolean;
  readonly againstPrice?: AgainstFundPrice;
  readonly reviews: readonly ComparedReview[];
}

export const fundHandlers = {
  /** Without a name, the fund that the index follows, or else the first. Undefined if the data set has no fund. */
  async fundView(indexId: string, name?: string): Promise<FundView | undefined> {
    const run = await runOf(indexId);
    const { market, book } = run;
    const funds = fundsIn(market);
    const followed = book.universe.kind === 'fund' ? findFund(market, book.universe.fund) : undefined;
    const fund = funds.find((each) => each.name === name) ?? followed ?? funds.at(0);
    if (!fund) return undefined;
    const ticker = fundTicker(market.data, fund.name);
    const price = market.bySymbol.get(ticker);
    const hasPrice = price !== undefined && price.firstClose < Infinity;
    const isDated = fund.dates.some(({ row }) => row >= 0);
    return {
      fund: fund.name,
      ticker,
      funds: funds.map((each) => each.name),
      isFollowed: fund === followed,
      coverage: coverageOf(fund),
      mismatches: isDated ? mismatchedPrices(market, fund) : [],
      hasPrice,
      againstPrice: hasPrice && isDated ? againstFundPrice(run, fund, price) : undefined,
      reviews: rulesAgainstFund(run, fund),
    };
  },

  /** Fills in the facts of an index's theme from a fund's holdings, and records that as an assumption. */
  takeThemeFromFund(indexId: string, fund: string, facts: readonly string[]): Promise<Change[]> {
    const { dataSetId, book } = recordOf('indices', indexId);
    return changeDataSet(dataSetId, async (data, { notes }) => {
      const market = await marketOf(dataSetId);
      const taken = themeFromFund(market, spelledFor(market, book), requiredFund(market, fund), facts);
      return {
        data: withFacts(data, taken.edits),
        notes: { ...notes, assumptions: [...(notes.assumptions ?? []), ...taken.assumptions] },
      };
    });
  },

  /** At the model's stated weights. */
  async insideModel(indexId: string): Promise<LookThrough | undefined> {
    const positions = [...statedWeights(await runOf(indexId))].map(([symbol, weight]) => ({
      symbol,
      weight,
    }));
    return lookThrough(await marketOf(recordOf('indices', indexId).dataSetId), positions);
  },

  async insideAccount(portfolioId: string, positions: readonly Position[]): Promise<LookThrough | undefined> {
    const { market } = await portfolioTarget(recordOf('portfolios', portfolioId));
    return market && lookThrough(market, positions);
  },
};
