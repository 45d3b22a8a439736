import { CASH_SYMBOL, type AssetKind } from '../../../engine/portfolio/account/statement';
import { isIsoCurrency } from '../../cells/currencyCode';
import { isTicker } from '../../cells/ticker';

export interface AssetClues {
  /** In capitals; empty if the row has none. */
  readonly symbol: string;
  readonly name: string;
  /** The file's own word for the type of asset. */
  readonly type: string;
  /** The heading that the row stands under. */
  readonly section: string;
  readonly price?: number;
  /** The value ÷ (quantity × price), where that is 1, 0.01 or 100. */
  readonly multiplier?: number;
  /** It is a client's, and has a quantity that an order could sell. */
  readonly tradable: boolean;
  /** The row has a coupon or a maturity date. */
  readonly matures: boolean;
}

const OPTION_SYMBOL =
  /\d{6} ?[CP]\d|\d\d? [A-Z]{3} \d\d [\d.]+ (CALL|PUT)$|\d\d?\/\d\d?\/\d{2,4} +\$?([\d.]+ +[CP]|[CP][\d.]+)\b|\d\d[A-Z]{3}\d\d +[\d.]+ +[CP]$|\$[\d.]+ (CALL|PUT)$/;
const OPTION_NAME = /^(put|call) .*\d|\d.* (put|call)$/i;
const CASH_WORDS =
  /\b(cash|money market|mmkt|mmf|sweep|pending activity|margin (balance|loan|debit)|(debit|credit) balance|unsettled|(bank|insured|direct) deposit|deposit (program|account)|money accounts?|core position|tr(ea)?s(ur)?y oblig\w*|gov(ernmen)?t oblig\w*|liquidity|other assets|payable|receivable|liquidit[äé]\w*|efectivo|barmittel)/i;
const CURRENCY_WORDS = /\b(dollars?|euros?|pounds?|sterling|yen|francs?|kron[ae]|currency|won|yuan)\b/i;
const BOND_WORDS =
  /\b(treas(ury)?|t-?bills?|bonds?|notes?|cpn|debentures?|muni\w*|cd|anleihe)\b|\d ?%.*\d|\bdue \d/i;
const DERIVATIVE_WORDS = /\b(futures?|forwards?|swaps?|e-?mini|warrants?)\b/i;
/** The money funds that brokers sweep cash into without marking them. */
const SWEEP_FUNDS = /^(VMFXX|SPAXX|FDRXX|FZFXX|IIAXX|SWGXX)$/;
const SWEEP_WORDS = /\b(sweep|core|settlement|deposit|fdic)\b/i;
const FUND_WORDS = /\b(etf|fund|ucits)\b/i;
const CUSIP = /^\d{3}[A-Z\d]{5}\d$/;

export function isCashLabel(text: string): boolean {
  return CASH_WORDS.test(text) || /\b[A-Z]{3}XX\b|\*\*|\bcore account/i.test(text);
}

export function isMoneyFund(symbol: string): boolean {
  return /^[A-Z]{3}XX$/.test(symbol);
}

function kindByType({ type, symbol, matures, price }: AssetClues): AssetKind | undefined {
  // Some brokers file shares under "Stocks / Options", and bond funds under "Fixed Income & Cash".
  if (/stocks? ?(\/|&|and) ?options?/i.test(type)) return undefined;
  if (/option|^(opt|fop)$/i.test(type)) return 'option';
  if (/^(fut|war|cfd|other)$|future|forward|swap|^fx$|warrant|crypto|derivative/i.test(type)) return 'other';
  if (/cash|money market|currency|geldmarkt|barmittel/i.test(type))
    // Bills and short bond funds are filed with cash too, and are not at par.
    return /fixed.income/i.test(type) ||
      (/^[A-Z]{1,5}$|^\d{3}\w{6}$/.test(symbol) &&
        !isIsoCurrency(symbol) &&
        (price || 1) > 1.1 &&
        price !== 100)
      ? undefined
      : 'cash';
  if (/^(security|stk|etfs?|equity|equities|stocks?|aktien?)$/i.test(type)) return 'security';
  if (!/bond|fixed.income|treasur|^(bill|cd)s?$|anleihe|renten/i.test(type)) return undefined;
  // A broker files a bond fund under fixed income, and it trades like any share.
  return /^[A-Z]{1,5}$/.test(symbol) && !matures && !/^bond$/i.test(type) ? 'security' : 'bond';
}

function isCash({ symbol, name, price }: AssetClues): boolean {
  if (
    symbol === CASH_SYMBOL ||
    /^(CASH[_ &]|\$[A-Z]{3}$)|[_ ]CASH$|^[A-Z]{3}XX$|^MMDA\d*$/.test(symbol) ||
    (symbol.endsWith('**') && (price ?? 1) < 1.1)
  )
    return true;
  // CASH and USD are also the tickers of a bank and of a fund.
  const atPar = price === undefined || price === 1;
  if (symbol === 'CASH') return name === '' ? atPar : CASH_WORDS.test(name) || CURRENCY_WORDS.test(name);
  if (symbol === 'USD' && name === '') return atPar;
  if (isIsoCurrency(symbol) && (CURRENCY_WORDS.test(name) || /\bcash\b/i.test(name)))
    return !/\b(inc|corp|etf|fund|trust)\b/i.test(name);
  if (symbol !== '' && isTicker(symbol) && !/\s/.test(symbol)) return price === 1 && CASH_WORDS.test(name);
  return (
    CASH_WORDS.test(`${symbol} ${name}`) ||
    /^(u\.?s\.? dollars?|euro|japanese yen|british pound|pound sterling)$/i.test(name || symbol)
  );
}

/** What a row of holdings is. Undefined if nothing marks it out, and it has no ticker to trade it by. */
export function assetKind(clues: AssetClues): AssetKind | undefined {
  const { symbol, name, matures, section, price, multiplier } = clues;
  if (OPTION_SYMBOL.test(symbol)) return 'option';
  const isSweep = SWEEP_FUNDS.test(symbol) || SWEEP_WORDS.test(`${name} ${clues.type} ${section}`);
  // Any other money fund pays for nothing until it is sold.
  if (isMoneyFund(symbol) && clues.tradable && !isSweep) return 'security';
  if (price === undefined && /^accrued (interest|income|dividends?)/i.test(symbol || name)) return 'other';
  const typed = kindByType(clues);
  if (typed && typed !== 'security') return typed;
  if (symbol === CASH_SYMBOL || (!typed && isCash(clues))) return 'cash';
  const hasTicker = symbol !== '' && !CUSIP.test(symbol);
  const isPlainTicker = /^[A-Z]{1,5}([./ -][A-Z]{1,2})?$/.test(symbol);
  if (typed) return hasTicker ? typed : undefined;
  // What stands at exactly 1 with no ticker is a deposit, whatever the bank calls it.
  if (
    (price ?? 1) === 1 &&
    (isPlainTicker
      ? price === 1 && isSweep
      : /cash|sweep|core account/i.test(section) ||
        (price === 1 && !BOND_WORDS.test(name) && !/\b(fund|trust|portfolio|annuity|lp|llc)\b/i.test(name)))
  )
    return 'cash';
  if (multiplier === 100 && (!isPlainTicker || /option/i.test(section))) return 'option';
  if (
    multiplier === 0.01 &&
    (CUSIP.test(symbol) ||
      /bond|fixed.income/i.test(section) ||
      (!isPlainTicker && /\d ?%|\d\/\d/.test(`${symbol} ${name}`)))
  )
    return 'bond';
  if (OPTION_NAME.test(name)) return 'option';
  if (matures) return 'bond';
  if (hasTicker && (isTicker(symbol) || !/\s/.test(symbol))) {
    return (/\d/.test(symbol) || /\bswap\b/i.test(name)) &&
      DERIVATIVE_WORDS.test(name) &&
      !FUND_WORDS.test(name)
      ? 'other'
      : 'security';
  }
  if (DERIVATIVE_WORDS.test(`${symbol} ${name}`) && !FUND_WORDS.test(name)) return 'other';
  if (BOND_WORDS.test(`${symbol} ${name}`) && !FUND_WORDS.test(name)) return 'bond';
  return hasTicker ? 'security' : undefined;
}
