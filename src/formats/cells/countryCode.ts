import { wordKey } from './cellText';

// prettier-ignore
const ALIASES: Readonly<Record<string, string>> = {
  US: 'USA unitedstatesofamerica america', GB: 'UK GBR greatbritain england', KR: 'KOR korea koreasouth republicofkorea',
  HK: 'HKG hongkong', MO: 'macau macao', TR: 'TUR turkey', CZ: 'CZE czechrepublic', RU: 'RUS russianfederation',
  NL: 'NLD holland thenetherlands', DE: 'DEU', FR: 'FRA', JP: 'JPN', CA: 'CAN', CH: 'CHE', CN: 'CHN', AU: 'AUS', IE: 'IRL',
  IL: 'ISR', IN: 'IND', IT: 'ITA', ES: 'ESP', SE: 'SWE', DK: 'DNK', NO: 'NOR', FI: 'FIN', BE: 'BEL', AT: 'AUT', PT: 'PRT',
  LU: 'LUX', BR: 'BRA', MX: 'MEX', TW: 'TWN', SG: 'SGP', ZA: 'ZAF', NZ: 'NZL', BM: 'BMU', KY: 'CYM', JE: 'JEY', AR: 'ARG',
};
const RETIRED = /^(UK|DD|FX|SU|YU|CS|AN|BU|DY|HV|NH|RH|TP|VD|YD|ZR)$/;

let codeByName: Map<string, string> | undefined;

function tabulate(): Map<string, string> {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  const table = new Map<string, string>();
  for (const language of ['it', 'es', 'fr', 'de', 'en']) {
    const names = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
    for (const code of codes) {
      const name = RETIRED.test(code) ? undefined : names.of(code);
      if (name) table.set(wordKey(name), code);
    }
  }
  for (const [code, names] of Object.entries(ALIASES)) {
    for (const name of names.split(' ')) table.set(wordKey(name), code);
  }
  return table;
}

/** The two-letter ISO code of a country's code or name. */
export function countryCode(text: string): string | undefined {
  const key = wordKey(text);
  if (/^[a-z]{2}$/.test(key)) return key === 'uk' ? 'GB' : key.toUpperCase();
  return (codeByName ??= tabulate()).get(key);
}
