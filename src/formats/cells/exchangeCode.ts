import { wordKey } from './cellText';

const NAMES: readonly (readonly [string, RegExp])[] = [
  ['ARCX', /^(nysearca|arca|pcx)/],
  ['XASE', /^(nyse(american|mkt)|amex$|ase$)/],
  ['XNYS', /^(nyse$|nyq$|newyork)/],
  ['XNAS', /^(nasdaq(?!omx|stockholm|helsinki|copenhagen)|nasd$|nms$|ngm$|ncm$|xngs$|xnms$|xncm$)/],
  ['BATS', /^(cboe|bzx)/],
  ['OTCM', /^(otc|pink|pnk$)/],
  ['XLON', /^(lse$|london)/],
  ['XETR', /^(xetra|deutschebo)/],
  ['XTKS', /^tokyo/],
  ['XTSE', /^(tsx$|toronto)/],
  ['XHKG', /^(hkex|hkse|hongkong)/],
  ['XSWX', /^(six|swiss)/],
  ['XASX', /^(asx|australian)/],
  ['XPAR', /paris$/],
  ['XAMS', /amsterdam$/],
];

/** The market identifier code of a well-known exchange's name; other text stays, in capitals. */
export function exchangeCode(text: string): string {
  const key = wordKey(text);
  const isCode = /^X[A-Z]{3}$/.test(text) || /^OTC[A-Z]$/.test(text);
  return (isCode ? undefined : NAMES.find(([, name]) => name.test(key))?.[0]) ?? text.toUpperCase();
}
