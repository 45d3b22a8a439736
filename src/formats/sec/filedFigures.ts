import type { Day } from '../../engine/calendar/day';
import type { FiledFigures } from '../../engine/data/market/filer';
import { byFiling, type FiledValue, type FiledValues } from './filedValues';
import { trailingYear, type Flow } from './trailingYear';

const REVENUE = [
  'RevenueFromContractWithCustomerExcludingAssessedTax',
  'Revenues',
  'SalesRevenueNet',
  'ifrs-full:Revenue',
  'RevenueFromContractWithCustomerIncludingAssessedTax',
  'RevenuesNetOfInterestExpense',
  'RegulatedAndUnregulatedOperatingRevenue',
  'ifrs-full:RevenueFromContractsWithCustomers',
  'SalesRevenueGoodsNet',
];
const TOTAL_REVENUES = ['Revenues', 'RevenuesNetOfInterestExpense'].map((tag) => REVENUE.indexOf(tag));
const NET_INCOME = [
  'NetIncomeLoss',
  'ifrs-full:ProfitLossAttributableToOwnersOfParent',
  'NetIncomeLossAvailableToCommonStockholdersBasic',
  'ProfitLoss',
  'ifrs-full:ProfitLoss',
];
const CASH_FLOW = [
  'NetCashProvidedByUsedInOperatingActivities',
  'NetCashProvidedByUsedInOperatingActivitiesContinuingOperations',
  'ifrs-full:CashFlowsFromUsedInOperatingActivities',
];
const EQUITY = [
  'StockholdersEquity',
  'ifrs-full:EquityAttributableToOwnersOfParent',
  'PartnersCapital',
  'StockholdersEquityIncludingPortionAttributableToNoncontrollingInterest',
  'PartnersCapitalIncludingPortionAttributableToNoncontrollingInterest',
  'ifrs-full:Equity',
];
/** Each part of debt, by its tags. */
const DEBT = {
  noncurrent: ['LongTermDebtNoncurrent', 'LongTermDebtAndCapitalLeaseObligations'],
  longTerm: ['LongTermDebt', 'LongTermDebtAndCapitalLeaseObligationsIncludingCurrentMaturities'],
  whole: ['DebtLongtermAndShorttermCombinedAmount', 'DebtAndCapitalLeaseObligations', 'ifrs-full:Borrowings'],
  notes: [
    'LongTermNotesPayable',
    'ConvertibleDebtNoncurrent',
    'ConvertibleLongTermNotesPayable',
    'ifrs-full:NoncurrentPortionOfNoncurrentBorrowings',
    'ifrs-full:LongtermBorrowings',
  ],
  current: ['DebtCurrent', 'ifrs-full:CurrentBorrowingsAndCurrentPortionOfNoncurrentBorrowings'],
  maturing: [
    'LongTermDebtCurrent',
    'LongTermDebtAndCapitalLeaseObligationsCurrent',
    'NotesPayableCurrent',
    'ConvertibleDebtCurrent',
    'ConvertibleNotesPayableCurrent',
    'ifrs-full:CurrentPortionOfLongtermBorrowings',
  ],
  short: ['ShortTermBorrowings', 'CommercialPaper', 'ifrs-full:ShorttermBorrowings'],
};
type DebtPart = keyof typeof DEBT;
const DEBT_TAGS = Object.values(DEBT).flat();

type Prefer = (value: FiledValue, over: FiledValue) => boolean;

/** A later filing restates an earlier one under any tag. */
const laterOrBetter: Prefer = (value, over) => value.filed > over.filed || value.rank <= over.rank;

/** The lesser tags count minorities in, so they restate nothing. */
const better: Prefer = (value, over) => value.rank <= over.rank;

/** A bank's, an insurer's or a landlord's contracts with customers are a small part of its revenues. */
const fullerRevenue: Prefer = (value, over) =>
  over.rank === 0 && value.filed === over.filed && TOTAL_REVENUES.includes(value.rank)
    ? over.value < 0.8 * value.value
    : laterOrBetter(value, over);

/** The figure of the latest period known once a filing is in, if there is one. */
type Latest = (filing: readonly FiledValue[]) => { period: Day; value: number } | undefined;

function flowReader(prefer: Prefer): Latest {
  const known = new Map<number, Flow & { source: FiledValue }>();
  return (filing) => {
    for (const source of filing) {
      const { start, period: to, value } = source;
      if (start === undefined || start >= to) continue;
      const key = start * 1e5 + to;
      const held = known.get(key);
      if (!held || prefer(source, held.source)) known.set(key, { from: start - 1, to, value, source });
    }
    const ends = new Set(Array.from(known.values(), ({ to }) => to));
    for (const period of [...ends].sort((a, b) => b - a).slice(0, 4)) {
      const value = trailingYear(known.values(), period);
      if (value !== undefined) return { period, value };
    }
    return undefined;
  };
}

function balanceReader(): Latest {
  let held: FiledValue | undefined;
  return (filing) => {
    for (const each of filing)
      if (!held || each.period > held.period || (each.period === held.period && better(each, held)))
        held = each;
    return held;
  };
}

function debtOf(byRank: ReadonlyMap<number, number>): number | undefined {
  const part = (name: DebtPart): number | undefined =>
    DEBT[name].map((tag) => byRank.get(DEBT_TAGS.indexOf(tag))).find((value) => value !== undefined);
  const [short = 0, maturing = 0] = [part('short'), part('maturing')];
  const current = part('current') ?? short + maturing;
  const [noncurrent, longTerm, notes] = [part('noncurrent'), part('longTerm'), part('notes')];
  if (noncurrent !== undefined) return noncurrent + current;
  return (
    part('whole') ??
    (longTerm !== undefined ? longTerm + short : notes !== undefined ? notes + current : undefined)
  );
}

/** Borrowings are also tagged on the days when they were raised, so only the days of balance sheets count. */
function debtReader(balanceDays: ReadonlySet<Day>): Latest {
  const known = new Map<Day, Map<number, number>>();
  let latest: ReturnType<Latest>;
  return (filing) => {
    const balances = filing.filter(({ period }) => balanceDays.size === 0 || balanceDays.has(period));
    for (const { period, rank, value } of balances)
      known.set(period, (known.get(period) ?? new Map<number, number>()).set(rank, value));
    for (const period of new Set(balances.map((each) => each.period))) {
      const value = period < (latest?.period ?? period) ? undefined : debtOf(known.get(period) ?? new Map());
      if (value !== undefined) latest = { period, value };
    }
    return latest;
  };
}

/** Revenue, earnings and cash flow over the last four quarters, equity and debt, each from the day on which it was filed. */
export function filedFigures(file: FiledValues): FiledFigures[] {
  const equity = file.of(...EQUITY);
  const balanceDays = new Set(equity.map(({ period }) => period));
  const figures: [string, FiledValue[], () => Latest][] = [
    ['revenue', file.of(...REVENUE), () => flowReader(fullerRevenue)],
    ['net_income', file.of(...NET_INCOME), () => flowReader(better)],
    ['operating_cash_flow', file.of(...CASH_FLOW), () => flowReader(laterOrBetter)],
    ['equity', equity, balanceReader],
    ['debt', file.of(...DEBT_TAGS), () => debtReader(balanceDays)],
  ];
  const rows = new Map<string, FiledFigures & { values: Record<string, number> }>();
  for (const [name, values, reader] of figures) {
    for (const currency of new Set(values.map(({ unit }) => unit))) {
      if (!/^[A-Z]{3}$/.test(currency)) continue;
      const latest = reader();
      let last: ReturnType<Latest>;
      for (const filing of byFiling(
        values.filter(({ unit, period, filed }) => unit === currency && period <= filed),
      )) {
        const figure = latest(filing);
        if (!figure || (figure.period === last?.period && figure.value === last.value)) continue;
        last = figure;
        const { period, value } = figure;
        const { form, filed } = filing.findLast((each) => each.period === period) ?? filing[0];
        const key = `${filed} ${period} ${currency} ${form}`;
        const row = rows.get(key) ?? { form, period, filed, currency, values: {} };
        row.values[name] = value;
        rows.set(key, row);
      }
    }
  }
  return [...rows.values()].sort((a, b) => a.filed - b.filed || a.period - b.period);
}
