import type { RemovalType } from '../engine/data/market/corporateAction';
import { inventCompany, type Company } from './company';
import { YEAR } from './economy';
import { INDUSTRIES, type IndustryName } from './industries';
import { nameMaker } from './nameMaker';
import type { Random } from './seededRandom';

const FATES: readonly (readonly [RemovalType, number])[] = [
  ['acquisition', 42],
  ['merger', 8],
  ['bankruptcy', 12],
  ['delisting', 6],
  ['suspension', 4],
  ['nationalization', 1],
];

const SPIN_OFFS = 12;

/** The companies listed from the start or by IPO, and by symbol those that they will spin off. */
export function inventCompanies(
  rows: number,
  random: Random,
): { listed: Company[]; spunOff: Map<string, Company> } {
  const nextName = nameMaker(random);
  const invent = (name: IndustryName): Company =>
    inventCompany(name, nextName(INDUSTRIES[name].temperament.payers < 0.5), rows, random);
  const listed = (Object.keys(INDUSTRIES) as IndustryName[]).flatMap((name) =>
    Array.from({ length: INDUSTRIES[name].count }, () => invent(name)),
  );

  const uneventful = new Set(listed.filter(({ firstRow }) => firstRow < rows - 4 * YEAR));
  const change = (suits: (company: Company) => boolean, to: (row: number) => Partial<Company>): void => {
    const company = random.pick([...uneventful].filter(suits));
    uneventful.delete(company);
    const row = random.integer(company.firstRow + 2 * YEAR, rows - YEAR / 4);
    listed[listed.indexOf(company)] = { ...company, ...to(row) };
  };

  for (const [type, count] of FATES) {
    const suits = ({ record, price, shares, unit }: Company): boolean =>
      (price * shares) / unit < 8e9 && (type !== 'nationalization' || record.domicile !== 'US');
    for (let k = 0; k < count; k++) change(suits, (row) => ({ fate: { type, row } }));
  }

  const spunOff = new Map<string, Company>();
  const isDomestic = ({ record }: Company): boolean => record.domicile === 'US';
  for (let k = 0; k < SPIN_OFFS; k++) {
    const industry = (['software', 'webShops', 'food', 'platforms', 'property', 'machinery'] as const)[k % 6];
    let child = invent(industry);
    while (!isDomestic(child)) child = invent(industry);
    const { symbol } = child.record;
    spunOff.set(symbol, child);
    change(
      (parent) => isDomestic(parent) && parent.industryName === industry,
      (row) => ({ spinOff: { symbol, row, priced: k % 4 !== 0 } }),
    );
  }
  return { listed, spunOff };
}
