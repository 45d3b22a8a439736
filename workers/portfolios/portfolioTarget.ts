import { InputError } from '../../src/engine/InputError';
import { indexPart } from '../../src/engine/portfolio/target/indexPart';
import type { Portfolio, TargetPart } from '../../src/engine/portfolio/account/portfolio';
import type { Market } from '../../src/engine/data/market/market';
import { shortList } from '../../src/engine/text/lists';
import { spellingOf, type ResolvedPart, type Target } from '../../src/engine/portfolio/target/target';
import { scenarioResult } from '../whatif/scenarioResult';
import { library, marketOf, recordOf, runOf } from '../runtime/session';

async function resolve(part: TargetPart, dataSetId: string | undefined): Promise<ResolvedPart> {
  if (part.kind === 'weights') return { ...part, name: 'Fixed weights' };
  const indexId = part.kind === 'index' ? part.indexId : recordOf('scenarios', part.scenarioId).indexId;
  const { book, ...index } = recordOf('indices', indexId);
  if (index.dataSetId !== dataSetId) throw new InputError(`${book.name} is on another data set.`);
  if (part.kind === 'index') return indexPart(book.name, part.share, await runOf(indexId));
  const { scenario, run, levels } = await scenarioResult(part.scenarioId);
  return indexPart(`${book.name} (${scenario.name})`, part.share, run, levels.gtr);
}

/** The demo's prices are invented, so an account that holds anything from outside it can have none of them. */
function realHoldings({ dataSetId = '', holdings }: Portfolio, market: Market): string[] {
  if (!recordOf('dataSets', dataSetId).demo) return [];
  const spell = spellingOf({ market, parts: [] });
  return holdings.flatMap(({ kind, symbol }) =>
    kind === 'security' && !market.bySymbol.has(spell(symbol)) ? symbol : [],
  );
}

export type Origin = 'real' | 'invented' | 'either';

/** Whether an account's holdings are from the demo. Cash alone is from nowhere. */
export async function holdingsOrigin(portfolio: Portfolio): Promise<Origin> {
  if (portfolio.holdings.length === 0) return 'either';
  const demo = library().dataSets.find(({ id, demo }) => demo && id === portfolio.dataSetId);
  return demo && realHoldings(portfolio, await marketOf(demo.id)).length === 0 ? 'invented' : 'real';
}

/** A portfolio outlives its index and its data set, so their loss is reported and its holdings still shown. */
export async function portfolioTarget(portfolio: Portfolio): Promise<Target> {
  const { dataSetId, target } = portfolio;
  let market: Target['market'];
  try {
    if (dataSetId !== undefined) market = await marketOf(dataSetId);
    const real = market ? realHoldings(portfolio, market) : [];
    if (real.length > 0) {
      const fault = `The target is on the invented demo market, and the account holds real securities: ${shortList(real, 4)}. Choose a target on your own data.`;
      return { parts: [], fault };
    }
    return { market, parts: await Promise.all(target.map((part) => resolve(part, dataSetId))) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { market, parts: [], fault: `The target cannot be worked out. ${error.message}` };
  }
}
