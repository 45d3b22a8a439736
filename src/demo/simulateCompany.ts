import type { CorporateAction } from '../engine/market/corporateAction';
import type { FactRow, PriceSeries } from '../engine/market/marketData';
import { annualReporter } from './annualReporter';
import { payDividend, reviewCapital, reviewDividend } from './boardDecisions';
import { Career, rounded } from './Career';
import type { Company } from './company';
import { QUARTER, YEAR, type Economy } from './economy';
import type { Random } from './seededRandom';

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

/** Lives a company's life day by day. Its removal, which may involve another company, is left to the caller. */
export function simulateCompany(company: Company, economy: Economy, random: Random): History {
  const { firstRow, fate, beta, turnover, unit } = company;
  const { market, stress, shocks } = economy;
  const style = economy.styles[company.industry.style];
  const career = new Career(company, economy, random);
  const reportYear = annualReporter(career);

  const suspendedRow = fate?.type === 'suspension' ? fate.row : Infinity;
  const endRow = fate && fate.type !== 'suspension' ? fate.row : economy.days.length;
  const bidRow = fate?.type === 'acquisition' || fate?.type === 'merger' ? endRow - DEAL_DAYS : Infinity;
  const declineRow =
    fate && bidRow === Infinity && suspendedRow === Infinity ? endRow - DECLINE_DAYS : Infinity;

  const days = new Int32Array(endRow - firstRow);
  const closes = new Float64Array(days.length);
  const volumes = new Float64Array(days.length);
  const ticks = unit > 10 ? 10 : 100;
  const volatility = company.volatility / Math.sqrt(YEAR);
  // What the market does not pay a low beta, a steady business earns anyway.
  const drift = (0.045 * (1 - beta)) / YEAR;
  const phase = random.integer(0, YEAR - 1);
  let offspring: History['offspring'];
  let count = 0;

  for (let row = firstRow; row < endRow; row++) {
    if (row === suspendedRow - 5) career.report(row, { audit_withdrawn: true });
    if (row === suspendedRow + SUSPENDED_DAYS) career.report(row, { audit_withdrawn: false });
    if (row >= suspendedRow && row < suspendedRow + SUSPENDED_DAYS) continue;

    const draw = Math.floor(random.next() * shocks.length * shocks.length);
    let news = volatility * stress[row] * shocks[draw % shocks.length];
    let change = beta * market[row] + style[row] + drift;
    const dayOfQuarter = (row + phase) % QUARTER;
    if (row === firstRow) [change, news] = [0, 0];
    else if (row === bidRow) {
      news = random.between(0.15, 0.32);
      career.report(row, { pending_deal: true });
    } else if (row > bidRow) [change, news] = [0.0003, news / 6];
    else if (row === company.spinOff?.row) offspring = spinOff(career, company.spinOff);
    else if (dayOfQuarter === 0) {
      const yearEnd = (row + phase) % YEAR === 0;
      news = Math.min(Math.max(news * 3, -0.2), 0.2);
      if (yearEnd) reportYear(row);
      reviewDividend(career, row, yearEnd);
    } else if (dayOfQuarter === 15) payDividend(career, row);
    else if (dayOfQuarter === 35 && row < declineRow) reviewCapital(career, row);
    if (row >= declineRow) {
      change -= 0.009;
      career.dividend = 0;
      if (row === endRow - 10 && fate?.type === 'bankruptcy') career.report(row, { bankrupt: true });
    }
    career.price *= 1 + change + news;

    const interest = 1 + 0.15 * shocks[Math.floor(draw / shocks.length)] + 12 * Math.abs(news);
    days[count] = economy.days[row];
    closes[count] = Math.round(career.price * ticks) / ticks;
    volumes[count++] = Math.round((career.shares * turnover * stress[row] * interest) / 100) * 100;
  }

  const prices =
    count === days.length
      ? { days, closes, volumes }
      : { days: days.slice(0, count), closes: closes.slice(0, count), volumes: volumes.slice(0, count) };
  return { company, prices, actions: career.actions, facts: career.facts, offspring };
}
