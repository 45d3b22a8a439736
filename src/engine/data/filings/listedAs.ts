import type { SecurityType } from '../market/marketData';

const RECEIPT = /american deposit[ao]ry|\bAD[RS]s?\b|global deposit[ao]ry/i;
const PREFERRED =
  /\b(preferred|preference) (stock|shares?|units?|securit)|\bpfd\b|\bdeposit[ao]ry sh|\bpreferred$/i;
const NOT_A_SHARE =
  /\b(warrants?|notes|debentures?|bonds? due|ETNs?|when.issued|(corporate|equity) units?)\b|%|\brights?\s*($|,|\(|each)|(- |\.|corp |corporation |inc |ltd |limited |I )units?\b/i;
const PARTNERSHIP = /\b(common|limited partner(ship)?|class [a-z]) units?\b|\bL\.?P\b/i;
const OWN_SHARES = /\b(ordinary|common|voting|registry|registered) shares?\b/i;
const SHARE_WORDS =
  /\s+(new )?(common (stock|shares?|units?)|ordinary shares?|capital stock|american deposit[ao]ry|new york registry|(subordinate |limited )?voting shares|shares of beneficial|ADS\b).*$/i;

const NUMBERS =
  'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen'.split(
    ' ',
  );
const TENS = ['twenty', 'thirty', 'forty', 'fifty', 'sixty'];

/** What an exchange's name for a security, such as "Acme Corp. - Class A Common Stock", says that it is. */
export function kindListedAs(name: string): SecurityType | 'other' {
  if (RECEIPT.test(name) && !name.includes('%')) return 'adr';
  // A fund of preferred shares has the word in its name.
  if (
    PREFERRED.test(name) &&
    !/(common (stock|shares)|ordinary shares|beneficial interest)\s*$/i.test(name.replace(/%.*/, ''))
  )
    return 'preferred';
  if (/\bunits? representing limited|\bcommon units?\b/i.test(name)) return 'mlp';
  if (NOT_A_SHARE.test(name)) return 'other';
  if (/\bfund\b/i.test(name)) return 'cef';
  if (/\bREIT\b|real estate investment trust/i.test(name)) return 'reit';
  return PARTNERSHIP.test(name) ? 'mlp' : 'common';
}

/** "Common Stock" is no proof: the NYSE calls some receipts that. */
export function namesOwnShares(name: string): boolean {
  return OWN_SHARES.test(name) && !RECEIPT.test(name);
}

/** The name without the words that every share has. A class stays, and so does all that is said of other securities. */
export function plainName(name: string): string {
  const whole = name.replace(' - ', ' ').replace(/\s+/g, ' ').trim();
  const kind = kindListedAs(name);
  if (kind === 'other' || kind === 'preferred') return whole;
  return whole.replace(SHARE_WORDS, '').replace(/ closed end fund$|,$/i, '');
}

/** How many of a company's shares a receipt stands for, if its name says so in a plain whole or decimal number. */
export function sharesPerReceipt(name: string): number | undefined {
  const words =
    /represent\w* (?:the right to receive )?([\w.,]+)(?: \([\d.,]+\))? (?:class [a-z] )?(?:ordinary|common) sh/i
      .exec(name.replace(/\s+/g, ' '))?.[1]
      .toLowerCase();
  if (words === undefined || !RECEIPT.test(name)) return undefined;
  const tens = TENS.includes(words) ? 20 + 10 * TENS.indexOf(words) : 0;
  return Number(words.replaceAll(',', '')) || NUMBERS.indexOf(words) + 1 || tens || undefined;
}
