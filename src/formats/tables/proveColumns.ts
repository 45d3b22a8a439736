import type { ColumnRole } from '../../engine/data/dataset/importChoices';
import { cellText } from '../cells/cellText';
import { isDate } from '../cells/parseDate';
import {
  RATE_HEADER,
  firstFigureIn,
  isProduct,
  isSum,
  multiplierOf,
  trialNumber,
  usualMark,
} from './arithmetic';
import { GUESSED, valuesOf, type Column } from './column';
import type { Row } from './row';

/** A column with its figures in the rows that are tried. */
interface Figured extends Column {
  readonly figures: readonly number[];
}

type Product = readonly [quantity: Figured, price: Figured, value: Figured];

const TRIAL_ROWS = 30;
const TRIAL_COLUMNS = 40;
const PRODUCT_ROLES = ['quantity', 'close', 'value'] as const;
const HINTS = {
  quantity: /q(uanti)?ty|shares|units|\bpar\b|face|nominal|held|holding/i,
  close: /pri[cz]e|last|mark|quote|\bnav\b|kurs|cours|current/i,
  value: /val|worth|balance|amount|wert|waarde|net liq|equity|total/i,
};
const COST =
  /cost|paid|purchas|\bbuy|bought|\bbook|invested|basis|\bavg|average|einstand|kauf|revient|trade price/i;
const PER_SHARE = /price|unit|share|avg|average|kurs/i;
const GAIN = /gain|\bg ?[/&] ?l\b|\bp ?[/&]? ?n?l\b|profit|unreali[sz]ed|gewinn|value latente/i;
const EARLIER =
  /prior|prev|begin|start|opening|chan?ge|chng|chg|variation|\bday|today.s|daily|%|percent|pct|strike|mult|income|yield/i;
const NOT_WHOLE_GAIN =
  /day|daily|\bytd|\bmtd|year|month|week|(?<!un)reali[sz]ed|(short|long).term|\b[sl]\/?t\b|capital gains|^[^$]*(%|percent|pct)/i;
const NOT_OF_ACCOUNT = /lo[ck]al|notional|native|orig/i;
const BOUGHT =
  /^(open(ed)?|bought|purchased)$|\b(acq|purch|open|buy|lot)\w*\.? date|date (of )?(acq|purch|bought)|holding period/i;
/** Roles from a header's words that the figures may overrule. */
const OPEN_ROLES: readonly ColumnRole[] = ['ignore', ...PRODUCT_ROLES, 'amount', 'rate', 'name'];

function figuredColumns(columns: readonly Column[], sample: readonly Row[]): Figured[] {
  const rows = sample.slice(0, TRIAL_ROWS);
  const mark = usualMark(rows);
  const numberIn = (cell: string, { header }: Column): number =>
    trialNumber(GAIN.test(header) && /\d\s+\S*\d.*%/.test(cell) ? firstFigureIn(cell) : cell, mark);
  return columns
    .map((column) => ({
      ...column,
      figures: rows.map(({ cells }) => numberIn(cells[column.index] ?? '', column)),
    }))
    .filter(({ figures }) => figures.some(Number.isFinite))
    .slice(0, TRIAL_COLUMNS);
}

/** Of the rows in which all these columns have a figure other than 0, the share that pass. NaN if there are none. */
function shareThat(columns: readonly Figured[], holds: (...figures: number[]) => boolean): number {
  let [tried, passed] = [0, 0];
  for (const row of columns[0].figures.keys()) {
    if (!columns.every(({ figures }) => figures[row])) continue;
    tried++;
    passed += Number(holds(...columns.map(({ figures }) => figures[row])));
  }
  return passed / tried;
}

/** A factor of 1 proves nothing: it would make a price of any column of ones. */
function isTelling(product: Product): boolean {
  return shareThat(product, (quantity, price) => quantity !== 1 && price !== 1) > 0;
}

/** The share of the rows that multiply out. Those that need no factor count a little more. */
function agreementAtHome(product: Product): number {
  const shares = shareThat(product, (quantity, price, value) => isProduct(quantity, price, value));
  const any = shareThat(
    product,
    (quantity, price, value) => multiplierOf(quantity, price, value) !== undefined,
  );
  return 0.9 * any + 0.1 * shares;
}

/** How well a header fits a role: 2 if it names it, 1 if it hints at it, 0 if it is silent. */
function fitOf({ role, rank, header }: Column, wanted: (typeof PRODUCT_ROLES)[number]): number {
  if (role === wanted) return rank < 0 ? 100 : 2 - rank / 1e4;
  if (rank < 0 || !OPEN_ROLES.includes(role) || (role === 'ignore' && rank < Infinity)) return -Infinity;
  if ([COST, GAIN, EARLIER].some((words) => words.test(header))) return -Infinity;
  return HINTS[wanted].test(header) ? 1 : 0;
}

function named(columns: readonly Figured[], role: ColumnRole): Figured | undefined {
  return columns.filter((column) => column.role === role).sort((a, b) => a.rank - b.rank)[0];
}

function isDifference(columns: readonly [value: Figured, cost: Figured, gain: Figured]): boolean {
  return shareThat(columns, (value, cost, gain) => isSum(value - cost, gain, 2)) > 0.7;
}

/** The columns of quantity, price and value that multiply out, if the headers' own choice does not. */
function betterProduct(columns: readonly Figured[]): Product | undefined {
  const rates = columns.filter(({ header }) => RATE_HEADER.test(header));
  const agreement = (product: Product): number =>
    Math.max(
      agreementAtHome(product),
      ...rates.map(
        (rate) =>
          shareThat([...product, rate], (q, p, v, r) => isProduct(q, p * r, v) || isProduct(q, p / r, v)) ||
          0,
      ),
    );
  const stated = PRODUCT_ROLES.map((role) => named(columns, role));
  const [quantity, price, value] = stated;
  if (quantity && price && value && !(agreement([quantity, price, value]) < 0.5)) return undefined;
  const [quantities, prices, values] = PRODUCT_ROLES.map((role) =>
    columns.filter(
      (column) =>
        fitOf(column, role) >= 0 &&
        (!stated[PRODUCT_ROLES.indexOf(role)] ||
          role !== 'value' ||
          column === value ||
          (fitOf(column, role) > 0 && !NOT_OF_ACCOUNT.test(column.header))),
    ),
  );
  const products = quantities
    .flatMap((q) => prices.flatMap((p) => values.map((v): Product => [q, p, v])))
    .filter(
      (product) =>
        new Set(product).size === 3 &&
        agreement(product) >=
          (product.every((column, at) => fitOf(column, PRODUCT_ROLES[at]) > 0) ? 0.4 : 0.7) &&
        isTelling(product),
    )
    .filter((product) => stated.every((column, at) => !column || column.rank >= 0 || column === product[at]));
  const scoreOf = (product: Product): number => {
    const [q, , v] = product;
    const others = products.filter((other) => other[0] === q && other[2] !== v).slice(0, 8);
    // Quantity multiplies both the price and the unit cost, and the value less the other product is the gain.
    const overCost = others.some(([, , cost]) => columns.some((gain) => isDifference([v, cost, gain])));
    const fit = product.reduce((sum, column, at) => sum + fitOf(column, PRODUCT_ROLES[at]), 0);
    const whole = shareThat([q], Number.isInteger);
    return fit + agreement(product) + (overCost ? 0.5 : 0) + 0.2 * whole - q.index / 1e3;
  };
  return products
    .slice(0, 200)
    .map((product) => ({ product, score: scoreOf(product) }))
    .sort((a, b) => b.score - a.score)[0]?.product;
}

/** The roles of cost, unit cost and gain: value less cost is the gain, and quantity × unit cost the cost. */
function costRoles(
  columns: readonly Figured[],
  quantity?: Figured,
  value?: Figured,
  price?: Figured,
): [Column, ColumnRole][] {
  const free = columns.filter((column) => ![quantity, value, price].includes(column) && column.rank >= 0);
  const unnamed = free.filter(({ rank }) => rank === Infinity);
  const gains = unnamed.filter(({ header }) => GAIN.test(header) && !NOT_WHOLE_GAIN.test(header));
  const [gain] = [...gains.filter(({ header }) => !NOT_OF_ACCOUNT.test(header)), ...gains];
  const roles: [Column, ColumnRole][] = gain && !named(columns, 'gain') ? [[gain, 'gain']] : [];
  if (!quantity || columns.some(({ role, rank }) => /cost/.test(role) && rank < 0)) return roles;
  const costs = [
    ...free.filter(({ role }) => /cost/.test(role)).sort((a, b) => a.rank - b.rank),
    ...unnamed.filter(
      ({ header }) => COST.test(header) && !GAIN.test(header) && !/%|date|percent/i.test(header),
    ),
  ];
  const proven =
    value &&
    [...costs, ...unnamed].find((cost) =>
      (costs.includes(cost) ? [...gains, ...unnamed] : gains).some(
        (each) => each !== cost && isDifference([value, cost, each]),
      ),
    );
  if (proven) return [...roles, [proven, 'cost']];
  for (const cost of costs) {
    const unit = costs.find((each) => each !== cost && agreementAtHome([quantity, each, cost]) > 0.7);
    if (unit) return [...roles, [cost, 'cost'], [unit, 'unit_cost']];
  }
  // A lone "Cost" may be of the whole line or of one share. Nearly every holding cost between a fifth and five times its worth.
  const [cost] = costs;
  const scale = value ?? price;
  if (!cost || !scale) return roles;
  const isNear = (a: number, b: number): boolean => Math.abs(Math.log(Math.abs(a / b))) < Math.log(5);
  const worth = (count: number, figure: number): number => (value ? figure : count * figure);
  const ofLine = shareThat([quantity, scale, cost], (count, figure, paid) =>
    isNear(paid, worth(count, figure)),
  );
  const ofShare = shareThat([quantity, scale, cost], (count, figure, paid) =>
    isNear(paid * count, worth(count, figure)),
  );
  const byGain =
    value && gain && shareThat([quantity, value, cost, gain], (q, v, c, g) => isProduct(q, c, v - g)) > 0.7;
  if (
    cost.role === 'ignore'
      ? ofShare > 0.5 && (ofShare > ofLine || (ofShare === ofLine && PER_SHARE.test(cost.header)))
      : byGain && ofLine < 1
  )
    return [...roles, [cost, 'unit_cost']];
  return cost.role === 'ignore' && ofLine > 0.5 ? [...roles, [cost, 'cost']] : roles;
}

/**
 * The columns of a table of positions, with the roles that its own arithmetic bears out. Headers only break ties,
 * so words that no list has seen are read too. `multipliesOut` says that the figures, not the headers, chose them.
 */
export function proveColumns(
  columns: readonly Column[],
  sample: readonly Row[],
): { columns: Column[]; multipliesOut: boolean } {
  const figured = figuredColumns(columns, sample);
  const product = betterProduct(figured);
  const [quantity, price, value] = product ?? PRODUCT_ROLES.map((role) => named(figured, role));
  const bought = columns.some(({ role }) => role === 'acquired')
    ? undefined
    : columns.find(
        ({ header, index, rank }) =>
          rank >= 0 &&
          BOUGHT.test(header) &&
          valuesOf(sample, index, TRIAL_ROWS).some((text) => isDate(cellText(text))),
      );
  const proven = new Map<number, ColumnRole>([
    ...(product ?? []).map((column, at) => [column.index, PRODUCT_ROLES[at]] as const),
    ...costRoles(figured, quantity, value, price).map(([column, role]) => [column.index, role] as const),
    ...(bought ? [[bought.index, 'acquired'] as const] : []),
  ]);
  const taken = new Set(proven.values());
  return {
    multipliesOut: product !== undefined,
    columns: columns.map((column): Column => {
      const role = proven.get(column.index);
      if (column.rank < 0) return column;
      // Beside quantities, a "Target" that holds words belongs to some calculation at the side.
      if (
        column.role === 'weight' &&
        quantity &&
        !figured.some(({ index }) => index === column.index) &&
        valuesOf(sample, column.index).some((text) => !/\d/.test(text))
      )
        return { ...column, role: 'ignore' };
      if (role) return role === column.role ? column : { ...column, role, rank: GUESSED };
      return taken.has(column.role) ? { ...column, role: 'ignore', rank: GUESSED } : column;
    }),
  };
}
