import { symbolKey } from '../../data/dataset/symbolKey';
import { numberOn } from '../../data/market/facts';
import type { Market, Security } from '../../data/market/market';
import type { Classification } from './assetClass';
import { classInWords, parseClass } from './classInWords';
import { KNOWN_FUNDS, type KnownFund } from './knownFunds';

/** A security or a line of a statement, which need not be in the data. */
export interface Classifiable {
  readonly symbol: string;
  readonly name?: string;
  readonly kind?: 'security' | 'cash' | 'bond' | 'option' | 'other';
  /** As a statement or the user has it. */
  readonly assetClass?: string;
}

export interface Classified extends Classification {
  /** `assumed`: nothing says what it is, so the user should check. */
  readonly source: 'stated' | 'list' | 'name' | 'kind' | 'assumed';
}

const FUND_WORDS =
  /\b(etf|etn|fund|fds?|index|idx|portfolio|admiral|adm|instl|ishares|spdr|vanguard|proshares)\b/i;
const COMPANY_WORDS = /\b(inc|corp|corporation|co|company|ltd|plc|group|holdings|sa|ag|nv)\b/i;
const MUTUAL_FUND_TICKER = /^[A-Z]{4}X$/;
const MONEY_FUND_TICKER = /^[A-Z]{3}XX$/;

function securityOf(market: Market | undefined, symbol: string): Security | undefined {
  return market?.bySymbol.get(symbol) ?? market?.bySymbol.get(symbolKey(symbol));
}

function namesOf({ symbol, name }: Classifiable, security?: Security): string {
  return [security?.name, name].filter((one) => one && one !== symbol).join(' ');
}

/** A company may have a fund's ticker on another exchange, or a word such as "Gold" in its name. */
function isCompany(holding: Classifiable, security?: Security): boolean {
  if (security && ['etf', 'cef', 'benchmark'].includes(security.type)) return false;
  const names = namesOf(holding, security);
  if (FUND_WORDS.test(names) || MUTUAL_FUND_TICKER.test(holding.symbol)) return false;
  const hasSector = security !== undefined && security.sector !== '' && !FUND_WORDS.test(security.sector);
  return COMPANY_WORDS.test(names) || (hasSector && (names !== '' || !KNOWN_FUNDS.has(holding.symbol)));
}

/** The built-in list's entry for a holding, unless it is a company that shares the ticker. */
export function knownFund(market: Market | undefined, holding: Classifiable): KnownFund | undefined {
  const security = securityOf(market, holding.symbol);
  const fund = KNOWN_FUNDS.get(symbolKey(holding.symbol));
  return fund && (security?.currency ?? 'USD') === 'USD' && !isCompany(holding, security) ? fund : undefined;
}

/** By the first of these that tells: the user or the data set, the built-in list, the statement, and the name. */
export function assetClassOf(market: Market | undefined, holding: Classifiable): Classified {
  const { symbol, kind = 'security' } = holding;
  const security = securityOf(market, symbol);
  const own = parseClass(security?.assetClass ?? '');
  const fund = kind === 'security' ? knownFund(market, holding) : undefined;
  if (own)
    return {
      ...(fund?.assetClass === own.assetClass && !own.subClass && !fund.split
        ? { ...own, subClass: fund.subClass }
        : own),
      source: 'stated',
    };
  // Brokers file every exchange-traded fund under equities, a bond fund too.
  if (fund)
    return { assetClass: fund.assetClass, subClass: fund.subClass, split: fund.split, source: 'list' };
  if (symbol === '$CASH' || kind === 'cash') return { assetClass: 'cash', source: 'kind' };
  if (kind === 'bond') return { assetClass: 'bonds', source: 'kind' };
  if (kind === 'option' || security?.type === 'preferred') return { assetClass: 'other', source: 'kind' };

  const company = kind === 'security' && isCompany(holding, security);
  const named = company ? undefined : classInWords(namesOf(holding, security));
  const stated = parseClass(holding.assetClass ?? '');
  if (stated && !(stated.assetClass === 'stocks' && !stated.subClass && named))
    return { ...stated, source: 'stated' };
  if (named) return { assetClass: named, source: 'name' };
  if (MONEY_FUND_TICKER.test(symbol)) return { assetClass: 'cash', source: 'name' };
  if (company || ['adr', 'reit', 'mlp', 'bdc'].includes(security?.type ?? ''))
    return { assetClass: 'stocks', source: 'kind' };
  return { assetClass: kind === 'other' ? 'other' : 'stocks', source: 'assumed' };
}

/** Whether a holding is a fund, and so has expenses of its own. */
export function isFund(market: Market | undefined, holding: Classifiable): boolean {
  const security = securityOf(market, holding.symbol);
  if (
    holding.symbol === '$CASH' ||
    (holding.kind ?? 'security') !== 'security' ||
    isCompany(holding, security)
  )
    return false;
  return (
    security?.type === 'etf' ||
    security?.type === 'cef' ||
    knownFund(market, holding) !== undefined ||
    MUTUAL_FUND_TICKER.test(holding.symbol) ||
    FUND_WORDS.test(namesOf(holding, security))
  );
}

/** A fund's yearly expenses as a fraction: the latest `expense_ratio` fact, or else the built-in list's. */
export function expenseRatioOf(market: Market | undefined, holding: Classifiable): number | undefined {
  const security = securityOf(market, holding.symbol);
  const stated = security ? numberOn(market?.facts.get('expense_ratio'), security.id, Infinity) : NaN;
  return stated >= 0 ? stated : knownFund(market, holding)?.expenseRatio;
}

/** The data's name for a holding, or else the built-in list's, or else its ticker. */
export function holdingName(market: Market | undefined, symbol: string): string {
  if (symbol === '$CASH') return 'Cash';
  const name = securityOf(market, symbol)?.name ?? symbol;
  return name === symbol ? (knownFund(market, { symbol })?.name ?? symbol) : name;
}
