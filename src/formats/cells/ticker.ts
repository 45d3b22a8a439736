import { wordsOf } from './cellText';

/** The currency of a listing, by the suffix that Yahoo, LSEG, Stooq or Bloomberg give its ticker. */
const CURRENCY_BY_SUFFIX = new Map(
  Object.entries({
    GBX: '.L .UK _LN',
    EUR: '.DE .F .PA .AS .BR .MI .MC .LS .VI .HE .IR .AT _GY _GR _FP _NA _IM _SM _BB _FH',
    JPY: '.T .JP _JP _JT',
    CAD: '.TO .V .NE _CN _CT',
    CHF: '.SW .S _SW',
    AUD: '.AX _AU _AT',
    HKD: '.HK _HK',
    SEK: '.ST _SS',
    NOK: '.OL _NO',
    DKK: '.CO _DC',
    KRW: '.KS .KQ _KS',
    TWD: '.TW .TWO _TT',
    INR: '.NS .BO _IN',
    CNY: '.SS .SZ _CH',
    BRL: '.SA _BZ',
    MXN: '.MX _MM',
    SGD: '.SI _SP',
    NZD: '.NZ _NZ',
    PLN: '.WA _PW',
    ZAC: '.JO _SJ',
    ILA: '.TA _IT',
  }).flatMap(([currency, suffixes]) => suffixes.split(' ').map((suffix) => [suffix, currency] as const)),
);

export function currencyOfTicker(symbol: string): string | undefined {
  return CURRENCY_BY_SUFFIX.get(/[. ][A-Z]+$/.exec(symbol)?.[0].replace(' ', '_') ?? '');
}

/** A vendor's ticker in capitals, without Bloomberg's market sector or its mark of a US listing. LSEG's BRKb is BRK.B. */
export function tickerOf(cell: string | undefined): string {
  return wordsOf(cell)
    .replace(/^([A-Z]{2,4})([ab])(?=$|\.(N|O|OQ)$)/, '$1.$2')
    .toUpperCase()
    .replace(/ (EQUITY|INDEX)$/, '')
    .replace(/ U[SNWQAPR]$/, '');
}

/** Whether text, in either letter case, has the shape of a ticker rather than of a word or a figure. */
export function isTicker(text: string): boolean {
  return (
    text.length < 32 &&
    /[a-z]/i.test(text) &&
    /^([a-z]{2,8}:)?[$^@.]?[a-z\d&]{1,7}([-./^=_ ][a-z\d]{1,3}){0,2}=?( (equity|index|curncy))?$/i.test(text)
  );
}

/** As `isTicker`, but in capitals, which is stronger evidence. */
export function isCapitalTicker(text: string): boolean {
  const code = text.replace(/ (Equity|Index|Curncy)$/, '').replace(/(?<=[A-Z])[ab](?=\.|$)/, '');
  return isTicker(text) && code === code.toUpperCase();
}

/** Whether a cell holds several tickers, as in "AAPL,MSFT" or "['AAPL', 'MSFT']". It takes four if only spaces part them. */
export function isTickerList(text: string): boolean {
  const bare = text.slice(0, 200).replace(/[[\]{}'"]| *\([^()]*\)/g, '');
  const isSpaced = !/[,;|\n]/.test(bare);
  const parts = bare.split(isSpaced ? ' ' : /\s*[,;|\n]\s*/).slice(0, 12);
  return (
    parts.length > (isSpaced ? 3 : 1) &&
    parts.every((part) => /^[A-Z][A-Z\d./]{0,7}(-\w{1,6})?$/i.test(part)) &&
    (!isSpaced || bare === bare.toUpperCase())
  );
}
