import type { JournalEntry } from '../calculation/indexRun';
import type { Market, MarketEvent } from '../../data/market/market';
import { capitalised } from '../../text/capitalised';
import { percentText, valueText } from '../../text/numbers';
import { BY_LIST } from '../calculation/listChanges';

const figure = (value: number): string => valueText(value, 'number', 6);

function describeAction(market: Market, { action, cash, security }: MarketEvent): string {
  const { type, ratio = 1, price, otherSymbol } = action;
  const money = (amount: number): string => `${figure(amount)} ${market.securities[security].currency}`;
  switch (type) {
    case 'split':
      return ratio >= 1 ? `${figure(ratio)}-for-1 split` : `1-for-${figure(1 / ratio)} reverse split`;
    case 'stock_dividend':
      return `${percentText(ratio)} stock dividend`;
    case 'share_change':
      return `Share count multiplied by ${figure(ratio)}`;
    case 'rights':
      return `Rights to ${figure(ratio)} new shares per share at ${money(price ?? 0)}`;
    case 'spin_off':
      return `Spins off ${figure(ratio)} ${otherSymbol} per share${price === undefined ? '' : ` at ${money(price)}`}`;
    case 'dividend':
    case 'special_dividend':
      return `${capitalised(type.replace('_', ' '))} of ${money(cash)} a share`;
    case 'acquisition':
    case 'merger': {
      const partner = otherSymbol ? ` ${type === 'merger' ? 'into' : 'by'} ${otherSymbol}` : '';
      return `${type === 'merger' ? 'Merged' : 'Acquired'}${partner} for ${action.ratio === undefined ? 'cash' : `${figure(ratio)} shares each`}`;
    }
    case 'symbol_change':
      return `Ticker changes from ${action.formerSymbol} to ${otherSymbol}`;
    case 'takeover_bid':
      return 'Takeover bid';
    case 'index_add':
      return "Added by the committee, with the members' mean value";
    case 'index_delete':
      return 'Deleted by the committee';
    default:
      return capitalised(type);
  }
}

const EFFECTS = new Map(
  Object.entries({
    keep_weight: 'the shares rise to keep its weight',
    take_up: 'taken up',
    skip: 'not taken up',
    as_dividend: 'treated as an ordinary dividend',
    drop: 'the new company stays out',
    stay: 'it stays at its last price',
    freeze: 'it is frozen at its last price until the next review',
    run_off: 'it stays until the next review, at 0 on days without a close',
  }),
);

/** What happened to a holding, as a phrase without a full stop. */
export function describeEntry(
  market: Market,
  { event, treatment, security, sharesBefore, sharesAfter }: JournalEntry,
): string {
  if (!event) return 'Leaves after a brief stay that followed a spin-off';
  if (treatment === BY_LIST)
    return sharesAfter === 0
      ? 'Taken off the list of members; it leaves the index'
      : 'Added to the list of members; it enters the index';
  const { symbol, treatment: decision } = event.action;
  const by = decision ? " (the committee's decision)" : '';
  if (security === event.security) {
    const effect = sharesAfter === 0 ? 'it leaves the index' : EFFECTS.get(treatment);
    return `${describeAction(market, event)}${effect ? `; ${effect}` : ''}${by}`;
  }
  if (sharesAfter === 0) return `Leaves to make room for the spin-off from ${symbol}${by}`;
  if (treatment === 'replace') return `Enters in place of ${symbol}${by}`;
  return `${sharesBefore === 0 ? 'Enters' : 'Gains shares'} through the ${event.type.replace('_', '-')} ${event.type === 'spin_off' ? 'from' : 'of'} ${symbol}${by}`;
}
