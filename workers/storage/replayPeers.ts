import type { Market, Security } from '../../src/engine/data/market/market';
import { InputError } from '../../src/engine/InputError';
import { assetClassOf } from '../../src/engine/model/classes/assetClassOf';
import type { Portfolio } from '../../src/engine/portfolio/account/portfolio';
import { portfolioHandlers } from '../portfolios/handlers';

/** Those whose average stands in for a security that had no prices on a day: its sector, or else its asset class. */
function peersOf(market: Market, young: Security, day: number): Security[] {
  const listed = market.securities.filter(
    ({ firstClose, type }) => firstClose <= day && type !== 'benchmark',
  );
  const inSector = listed.filter(({ sector }) => sector !== '' && sector === young.sector);
  const classOf = (security: Security): string => assetClassOf(market, security).assetClass;
  return inSector.length > 0 ? inSector : listed.filter((peer) => classOf(peer) === classOf(young));
}

/** The tickers that a client's replayed downturns draw on, beyond those that the client holds or is offered. */
export async function replayPeers(market: Market, { id }: Portfolio): Promise<string[]> {
  try {
    const proposal = await portfolioHandlers.portfolioProposal(id);
    const { lines, falls, standIns } = await portfolioHandlers.clientStory([id], [proposal]);
    const held = lines.flatMap(({ symbol }) => market.bySymbol.get(symbol) ?? []);
    const starts = falls.rows.flatMap(({ period }) => period?.from ?? []);
    const peers = starts.flatMap((day) =>
      held.filter(({ firstClose }) => firstClose > day).flatMap((young) => peersOf(market, young, day)),
    );
    return [...new Set([...standIns, ...peers.map(({ symbol }) => symbol)])];
  } catch (error) {
    // An account that has no proposal shows no replay either.
    if (error instanceof InputError) return [];
    throw error;
  }
}
