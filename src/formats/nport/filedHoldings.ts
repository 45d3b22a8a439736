import { sum } from 'd3';
import { isoDate } from '../../engine/calendar/day';
import type { ShareFinder } from '../../engine/data/dataset/ShareFinder';
import { majorCurrency } from '../../engine/data/market/exchangeRates';
import type { SecurityRecord } from '../../engine/data/market/marketData';
import { CASH_SYMBOL, type Statement, type StatementLine } from '../../engine/portfolio/account/statement';
import { listText, shortList } from '../../engine/text/lists';
import { counted, percentText, valueText } from '../../engine/text/numbers';
import { currencyOfTicker, tickerOf } from '../cells/ticker';
import { defined } from '../readers/tableReader';
import type { Investment, NportFiling } from './readNport';

export interface FiledHoldings {
  readonly statement: Statement;
  /** The tickers that it pairs with identifiers, by which other funds' holdings can be matched. */
  readonly directory: readonly SecurityRecord[];
  readonly summary: string;
  readonly warning?: string;
}

const US_TICKER = /^[A-Z]{1,5}([-./ ][A-Z]{1,3})?$/;
/** Less than this is the rounding of the weights. */
const LEAST_REST = 0.00005;

/** A listing abroad may have the ticker of another company at home, so its own counts only where that cannot happen. */
function statedTicker({ ticker, currency }: Investment, finder: ShareFinder): string | undefined {
  const symbol = ticker && tickerOf(ticker);
  if (!symbol) return undefined;
  if (currency === 'USD')
    return US_TICKER.test(symbol) ? finder.spelt(symbol.replace(/[/ ](?=[A-C]$)/, '.')) : undefined;
  const currencies = [currencyOfTicker(symbol), ...finder.recordsOf(symbol).map((record) => record.currency)];
  return currencies.some((each) => each && majorCurrency(each) === currency)
    ? finder.spelt(symbol)
    : undefined;
}

function tickersOf(
  { investments, day }: NportFiling,
  finder: ShareFinder,
): { tickers: Map<Investment, string>; named: number } {
  const shares = investments.filter(({ kind }) => kind === 'security');
  const tickers = new Map<Investment, string>();
  for (const share of shares) {
    const [coded, stated] = [
      finder.withCode(share.cusip) ?? finder.withCode(share.isin),
      statedTicker(share, finder),
    ];
    // The prices may be under a later ticker than the filing's.
    const symbol = coded && finder.isPriced(coded) ? coded : (stated ?? coded);
    if (symbol) tickers.set(share, symbol);
  }
  const left = shares.filter((share) => !tickers.has(share) && isNameable(share));
  const sought = left.map(({ name, cusip, isin, value, quantity = NaN }) => ({
    name,
    code: cusip ?? isin,
    price: value / quantity,
  }));
  const found = finder.byNames(sought, day, new Set(tickers.values()));
  for (const [at, symbol] of found.entries()) if (symbol) tickers.set(left[at], symbol);
  return { tickers, named: found.filter(Boolean).length };
}

/** A company's name finds its common shares in the United States, and not its other securities. */
function isNameable({ kind, currency, isPreferred }: Investment): boolean {
  return kind === 'security' && currency === 'USD' && !isPreferred;
}

function lineOf(investment: Investment, ticker: string | undefined): StatementLine {
  const { kind, name, cusip, isin, quantity, value, weight } = investment;
  return defined({
    symbol:
      kind === 'cash'
        ? CASH_SYMBOL
        : (ticker ?? cusip ?? (kind === 'security' ? (isin ?? name) : `${isin ?? name} (${kind})`)),
    kind,
    name,
    cusip,
    isin,
    quantity: kind === 'cash' ? undefined : quantity?.toFixed(6).replace(/\.?0+$/, ''),
    value: value.toFixed(2),
    weight,
    unmatched: (!ticker && isNameable(investment)) || undefined,
  });
}

function sized(some: readonly Investment[], noun: string, plural?: string): string | false {
  const weight = sum(some, (each) => each.weight);
  return (
    some.length > 0 && `${counted(some.length, noun, plural)} (${percentText(Number(weight.toFixed(4)), 3)})`
  );
}

/** A filing as a list of holdings, under the tickers that `finder` knows. */
export function filedHoldings(filing: NportFiling, fund: string, finder: ShareFinder): FiledHoldings {
  const { investments, netAssets, day } = filing;
  const { tickers, named } = tickersOf(filing, finder);
  const lines = investments.map((each) => lineOf(each, tickers.get(each)));
  const rest = 1 - sum(investments, ({ weight }) => weight);
  // Only a filing whose weights are of its net assets shows what the rest is.
  const worth = sum(investments, ({ value }) => value);
  const agrees = netAssets ? Math.abs(worth / netAssets - (1 - rest)) < 0.005 : undefined;
  if (netAssets && agrees && Math.abs(rest) > LEAST_REST) {
    const [value, weight] = [(netAssets - worth).toFixed(2), Number(rest.toFixed(12))];
    lines.push({ symbol: CASH_SYMBOL, kind: 'cash', name: 'Other assets less liabilities', value, weight });
  }

  const ofKind = (...kinds: string[]): Investment[] => investments.filter(({ kind }) => kinds.includes(kind));
  const unmatched = ofKind('security')
    .filter((each) => !tickers.has(each))
    .sort((a, b) => b.weight - a.weight);
  const parts = [
    sized([...tickers.keys()], 'stock with a ticker', 'stocks with tickers'),
    sized(unmatched, 'not matched', 'not matched'),
    sized(ofKind('bond'), 'bond'),
    sized(ofKind('option', 'other'), 'other holding'),
  ].filter((part) => part !== false);
  const largest = unmatched.map(({ name, weight }) => `${name} (${percentText(weight, 2)})`);
  const assets = netAssets ? `net assets of ${valueText(netAssets, 'usd')}` : '';
  const check =
    agrees === undefined ? '' : `, whose weights ${agrees ? 'agree' : 'do not agree'} with its ${assets}`;
  return {
    statement: {
      source: 'fund',
      title: filing.name,
      fund,
      asOf: day,
      lines,
      proof: defined({
        summary: `${counted(investments.length, 'holding')} on ${isoDate(day)}${check}`,
        agrees,
      }),
    },
    directory: [...tickers].flatMap(([each, symbol]) =>
      each.ticker && (each.cusip ?? each.isin) ? defined({ symbol, cusip: each.cusip, isin: each.isin }) : [],
    ),
    summary: `Holdings on ${isoDate(day)}: ${listText(parts) || 'cash only'}${named > 0 ? `; ${named} matched by name` : ''}`,
    warning:
      unmatched.length > 0
        ? `no ticker was found for ${sized(unmatched, 'holding')}: ${shortList(largest, 6)}. They stay in the fund, without prices. The SEC's ticker file, Nasdaq's directories or a list of securities with CUSIPs or ISINs may match them, now or later.`
        : undefined,
  };
}
