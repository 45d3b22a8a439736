import type { TradeRules } from '../../../engine/portfolio/account/portfolio';
import type { Proposal } from '../../../engine/portfolio/proposal';
import { listText } from '../../../engine/text/lists';
import { formatPercent, formatQuantity } from '../../kit/format/number';
import { formatAmount, formatPrice } from '../portfolios/money';
import { priceDates } from '../portfolios/priceDates';

const LOTS = { fifo: 'oldest lots', highest_cost: 'highest-cost lots', least_tax: 'lots with the least tax' };

function feesText({ perTrade, perShare, basisPoints }: TradeRules['fees']): string {
  const parts = [
    Number(perTrade) > 0 && `${formatAmount(perTrade)} a trade`,
    Number(perShare) > 0 && `${formatPrice(perShare)} a share`,
    Number(basisPoints) > 0 && `${formatQuantity(Number(basisPoints))} basis points`,
  ].filter((part) => part !== false);
  return parts.length > 0 ? `fees of ${listText(parts)}` : 'no fees';
}

/** The terms on which the trades were worked out, in sentences. */
export function proposalAssumptions(proposal: Proposal, rules: TradeRules): string[] {
  const { fractional, fees, buyOnly, reserve, minTrade, band, maxNames, doNotSell, doNotBuy, taxRates } =
    rules;
  const overridden = proposal.positions.filter(({ priceSource }) => priceSource === 'override');
  return [
    `${priceDates(proposal)}. Trades will fill at other prices.`,
    overridden.length > 0 &&
      `Prices were entered by hand for ${listText(overridden.map(({ symbol }) => symbol))}.`,
    `Trades are in ${fractional ? 'fractional' : 'whole'} shares, with ${feesText(fees)}.`,
    buyOnly && 'Nothing is sold.',
    Number(reserve) > 0 && `${formatAmount(reserve)} is kept in cash.`,
    Number(minTrade) > 0 && `No trade is smaller than ${formatAmount(minTrade)}.`,
    band.width > 0 &&
      `A holding is left as it is while it is off its target by no more than ${formatPercent(band.width, 1)} of ${band.kind === 'points' ? 'the account' : 'that target'}.`,
    maxNames !== undefined && `The account holds at most ${maxNames} securities.`,
    doNotSell.length > 0 && `Not to be sold: ${listText(doNotSell)}.`,
    doNotBuy.length > 0 && `Not to be bought: ${listText(doNotBuy)}.`,
    proposal.gains !== undefined &&
      `The ${LOTS[rules.lotMethod]} are sold first, and gains are taxed at ${formatPercent(taxRates.shortTerm, 1)} short-term and ${formatPercent(taxRates.longTerm, 1)} long-term.`,
    rules.gainsBudget !== undefined &&
      `The budget for the year’s realized gains is ${formatAmount(rules.gainsBudget)}.`,
    ...proposal.updates.map(({ description }) => `Not yet reflected in the holdings: ${description}`),
    ...proposal.notes,
  ].filter((sentence) => sentence !== false);
}
