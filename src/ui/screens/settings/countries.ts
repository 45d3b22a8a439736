const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** Codes that have a name but are no country's. */
const NOT_COUNTRIES = ['EU', 'EZ', 'QO', 'UN', 'XA', 'XB', 'ZZ'];

const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });

/** Every country that the browser knows by a current ISO code, in order of name. */
export const COUNTRIES = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
  .filter((code) => !NOT_COUNTRIES.includes(code) && new Intl.Locale(`und-${code}`).region === code)
  .map((code) => ({ code, name: names.of(code) ?? '' }))
  .filter(({ name }) => name !== '')
  .sort((a, b) => a.name.localeCompare(b.name, 'en'));
