import { filledCells } from '../../tables/findTable';
import type { Row } from '../../tables/row';

const TOTAL =
  /^((account|grand|portfolio|positions?|overall) )?(sub[ -]?)?totals?\b|\b(sub[ -]?)?totals?:?$|^(summe|gesamt\w*|totale|totaal|net assets|net liquidati\w+( value)?|(net )?(account|portfolio) value):?$/i;
const ASSET_CLASS =
  /\b(equit(y|ies)|stocks?|bonds?|fixed.income|funds|et[fp]s|options|cash|core account|sweep|money market|alternatives?|alternative investments|real estate|preferreds?|commodit(y|ies)|annuities|treasur(y|ies)|municipals?|cds|aktien|anleihen|fonds)\b/i;
const ACCOUNT_WORDS =
  /\b(ira|roth|rollover|joint|individual|brokerage|custodial|ut[m]a|hsa|sipp|isa|tfsa|rrsp|529|40[13] ?\(?[abk]\)?|457|(retirement|savings|pension) plan|(living|family|revocable) trust)(?![a-z])/i;
const NUMBERED = /^[^,]{1,50}(\.{3}|…|[X*•]{3,}-?|[ _-])[\dXY]{3,4}$|^[A-Z]{0,2}\d{7,10}$/;

export function isTotalLabel(label: string): boolean {
  return TOTAL.test(label) && !/\b(fund|etf|index|return|inc|se|sa)\b/i.test(label);
}

/** A heading such as "Fixed Income" or "Common stocks (61.2%)", without its figure. */
export function assetClassIn(heading: string): string | undefined {
  const words = heading.replace(/ *([-–—(] *[\d.]+ ?%\)?|:|\(continued\))$/i, '');
  return words.length < 45 && ASSET_CLASS.test(words) && !/\d|\.$/.test(words) ? words : undefined;
}

/** The account that a title or a heading names. A note in another cell of its row changes nothing. */
export function accountIn(row: Row): string | undefined {
  const [first = '', second] = filledCells(row).map((text) => text.slice(0, 300));
  if (/^(selected )?account(\(s\)| name| number| no\.?| ?#)?:?$/i.test(first))
    return /\d|^[^ ]+$/.test(second ?? '') || first.endsWith(':') || filledCells(row).length === 2
      ? second
      : undefined;
  const named =
    /(?:\bfor account|^(?:selected )?account(?:\(s\)| name| number| no\.?| ?#)?:|^account (?=\S*\d)) *(.+?)(?: as of .*)?$/i.exec(
      first,
    ) ?? /\b(?:details|statement) for (\S*\d{3}.*?) (?:as of|on) /i.exec(first);
  if (named) return named[1];
  if (
    /\b(19|20)\d\d$|\b(etf|fund|index|total|as of)\b|^[a-z]+ [\d,]+$/i.test(first) &&
    !ACCOUNT_WORDS.test(first)
  )
    return undefined;
  const isLabel =
    NUMBERED.test(first) ||
    (ACCOUNT_WORDS.test(first) &&
      first.length < 60 &&
      !/\.$|\b(total|as of|etf|stocks|bonds|securities)\b/i.test(first));
  return isLabel ? first : undefined;
}

/** A sheet named "Roth IRA" is an account. */
export function accountInName(sheet: string): string | undefined {
  return ACCOUNT_WORDS.test(sheet) ? sheet : undefined;
}
