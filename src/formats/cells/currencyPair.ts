import { isIsoCurrency } from './currencyCode';

/** A rate is the price of one unit of `base` in `counter`. */
export interface CurrencyPair {
  readonly base: string;
  readonly counter: string;
}

/** FRED's series DEXxxyy is currency xx per unit of yy. */
// prettier-ignore
const FRED_CODES = new Map(Object.entries({
  US: 'USD', EU: 'EUR', UK: 'GBP', JP: 'JPY', CA: 'CAD', SZ: 'CHF', AL: 'AUD', NZ: 'NZD', CH: 'CNY', HK: 'HKD', IN: 'INR',
  KO: 'KRW', MX: 'MXN', BZ: 'BRL', SD: 'SEK', NO: 'NOK', DN: 'DKK', SI: 'SGD', SF: 'ZAR', TA: 'TWD', TH: 'THB', MA: 'MYR',
}));

/** The market quotes these in dollars, and every other currency per dollar. */
const QUOTED_IN_DOLLARS = /^(EUR|GBP|AUD|NZD)$/;

function codesIn(name: string): (string | undefined)[] {
  const fred = /^D?EX(..)(..)$/.exec(name);
  if (fred) return [FRED_CODES.get(fred[2]), FRED_CODES.get(fred[1])];
  const per =
    /^([A-Z]{3})[ _]PER[ _]([A-Z]{3})$/.exec(name) ??
    /\b(?:EXR|BBEX3)\.D\.([A-Z]{3})\.([A-Z]{3})\./.exec(name);
  if (per) return [per[2], per[1]];
  const lone = /^([A-Z]{3})(=X|=| CURNCY)$/.exec(name);
  if (lone) return lone[2] !== '=X' && QUOTED_IN_DOLLARS.test(lone[1]) ? [lone[1], 'USD'] : ['USD', lone[1]];
  return (
    /^(?:FX|\^|[A-Z]+:)?([A-Z]{3})(?:[/_ .-]| TO )?([A-Z]{3})(?:=X|=R?|\.FOREX|(?: BGN)? CURNCY)?$/
      .exec(name)
      ?.slice(1) ?? []
  );
}

/** The pair in EURUSD, EUR/USD, EURUSD=X, JPY=X, "USD per EUR", DEXUSEU and the like. */
export function currencyPair(name: string): CurrencyPair | undefined {
  const [base, counter] = codesIn(name.toUpperCase());
  return base && counter && base !== counter && isIsoCurrency(base) && isIsoCurrency(counter)
    ? { base, counter }
    : undefined;
}

/** Series of annual interest rates in per cent, as FRED, Yahoo and the US Treasury name them. */
export function isInterestRate(name: string): boolean {
  return /^(DGS\d+(MO)?|GS\d+|DTB\d(WK|YR)?|TB\dMS|DFF|EFFR|FEDFUNDS|SOFR|\^(IRX|FVX|TNX|TYX)|[\d.]+ (MO|MONTH|YR))$/i.test(
    name,
  );
}
