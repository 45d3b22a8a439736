import type { CorporateAction } from '../engine/data/market/corporateAction';
import type { FactRow, PriceSeries } from '../engine/data/market/marketData';
import { annualReporter } from './annualReporter';
import { payDividend, reviewCapital, reviewDividend } from './boardDecisions';
import { Career, rounded } from './Career';
import type { Company, Fate } from './company';
import { QUARTER, type Economy } from './economy';
import type { Random } from './seededRandom';
import { Tape } from './Tape';

export interface History {
  readonly company: Company;
  readonly prices: PriceSeries;
  readonly actions: readonly CorporateAction[];
  readonly facts: readonly FactRow[];
  /** How the company that it spun off starts out. */
  readonly offspring?: Pick<Company, 'firstRow' | 'price' | 'shares'>;
}

/** Trading days from a bid to its completion, of the slide before a failure, and of a suspension. */
const DEAL_DAYS = 70;
const DECLINE_DAYS = 160;
const SUSPENDED_DAYS = 45;

const SPIN_OFF_RATIO = 0.5;

function spinOff(
  career: Career,
  { row, symbol, priced }: NonNullable<Company['spinOff']>,
): History['offspring'] {
  const share = career.random.between(0.12, 0.25);
  const price = rounded((career.price * share) / SPIN_OFF_RATIO, 2);
  career.act(row, { type: 'spin_off', otherSymbol: symbol, ratio: SPIN_OFF_RATIO, ...(priced && { price }) });
  career.price -= price * SPIN_OFF_RATIO;
  career.dividend *= 1 - share;
  return { firstRow: row, price, shares: career.shares * SPIN_OFF_RATIO };
}

/** Something that happens before a row's open. It may return news, as that day's extra return. */
type Happening = readonly [row: number, happen: (row: number) => number | undefined];

/** The run-up to a company's removal. */
function endgame({ type, row: fateRow }: Fate, career: Career, tape: Tape): Happening[] {
  const announce = (row: number, fact: string, value = true): Happening => [
    row,
    () => void career.report(row, { [fact]: value }),
  ];
  if (type === 'suspension') {
    const resumes = fateRow + SUSPENDED_DAYS;
    return [
      announce(fateRow - 5, 'audit_withdrawn'),
      [fateRow, () => void tape.suspendUntil(resumes)],
      announce(resumes, 'audit_withdrawn', false),
    ];
  }
  if (type === 'acquisition' || type === 'merger') {
    const bid = (): number => {
      tape.exposure = 0.1;
      return career.random.between(0.15, 0.32);
    };
    return [announce(fateRow - DEAL_DAYS, 'pending_deal'), [fateRow - DEAL_DAYS, bid]];
  }
  const decline = (): number => {
    tape.drift = -0.009;
    career.dividend = 0;
    return -0.18;
  };
  const filing = type === 'bankruptcy' ? [announce(fateRow - 10, 'bankrupt')] : [];
  return [[fateRow - DECLINE_DAYS, decline], ...filing];
}

/** Each quarter's results, dividend and board meeting. They pause around a removal. */
function routine(career: Career): Happening[] {
  const { company, random, economy } = career;
  const { fate } = company;
  const reportYear = annualReporter(career);
  const happenings: Happening[] = [];
  const results = (row: number, yearEnd: boolean): number => {
    if (yearEnd) reportYear(row);
    reviewDividend(career, row, yearEnd);
    return (company.volatility / 5) * random.between(-1, 1) * random.between(0.5, 2);
  };
  let quarter = random.integer(0, 3);
  for (let row = company.firstRow + random.integer(5, QUARTER); row < economy.days.length; row += QUARTER) {
    const yearEnd = quarter++ % 4 === 0;
    happenings.push(
      [row, (on) => results(on, yearEnd)],
      [row + 15, (on) => void payDividend(career, on)],
      [row + 35, (on) => void reviewCapital(career, on)],
    );
  }
  return fate
    ? happenings.filter(([row]) => row < fate.row - 10 || row > fate.row + SUSPENDED_DAYS)
    : happenings;
}

/** Lives a company's life. Its removal, which may involve another company, is left to the caller. */
export function simulateCompany(company: Company, economy: Economy, random: Random): History {
  const { firstRow, fate, spinOff: planned } = company;
  const endRow = fate && fate.type !== 'suspension' ? fate.row : economy.days.length;
  const career = new Career(company, economy, random);
  const tape = new Tape(career, endRow - firstRow);
  let offspring: History['offspring'];

  const happenings = routine(career);
  if (fate) happenings.push(...endgame(fate, career, tape));
  if (planned) happenings.push([planned.row, () => void (offspring = spinOff(career, planned))]);
  let news = 0;
  for (const [row, happen] of happenings.sort((a, b) => a[0] - b[0])) {
    if (row >= endRow) break;
    if (row > tape.row) {
      tape.trade(row, news);
      news = 0;
    }
    news += (happen(row) ?? 0) * (fate && row > fate.row - DEAL_DAYS ? tape.exposure : 1);
  }
  tape.trade(endRow, news);
  return { company, prices: tape.prices(), actions: career.actions, facts: career.facts, offspring };
}
