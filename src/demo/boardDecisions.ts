import { rounded, type Career } from './Career';
import { YEAR } from './economy';

/** Pays the quarter's dividend out of the price. */
export function payDividend(career: Career, row: number): void {
  const amount = rounded(career.dividend, 3);
  if (amount === 0) return;
  career.act(row, { type: 'dividend', amount });
  career.price -= amount;
}

/** Raises a dividend that the price has outgrown, and cuts one that it no longer supports. */
export function reviewDividend(career: Career, row: number, yearEnd: boolean): void {
  const { company, random } = career;
  if (career.dividend === 0) return;
  const affordable = (career.price * company.yield) / 4;
  if (career.cutRow !== undefined && row - career.cutRow >= YEAR / 2) {
    career.cutRow = undefined;
    career.report(row, { dividend_cut: false });
  }
  if (career.dividend > affordable * 2.4 || (career.dividend > affordable * 1.6 && random.chance(0.2))) {
    career.dividend = affordable * random.between(0.9, 1.2);
    career.cutRow = row;
    career.report(row, { dividend_cut: true });
  } else if (yearEnd && career.dividend < affordable * 1.1) {
    career.dividend *= Math.min(Math.max(affordable / career.dividend, 1.02), 1.14);
  }
}

/** Now and then a split, a stock dividend, a special dividend, a rights issue or a purchase paid in stock. */
export function reviewCapital(career: Career, row: number): void {
  const { company, random } = career;
  const dollars = career.price / company.unit;
  const draw = random.next();
  if ((dollars > 260 && draw < 0.2) || dollars < 3) {
    const ratio = dollars < 3 ? 0.1 : dollars > 600 ? 10 : random.pick([2, 2, 3, 4]);
    career.act(row, { type: 'split', ratio });
    career.divideShares(ratio);
  } else if (draw < 0.001) {
    career.act(row, { type: 'stock_dividend', ratio: 0.05 });
    career.divideShares(1.05);
  } else if (draw < 0.004 && career.dividend > 0) {
    const amount = rounded(career.price * random.between(0.02, 0.08), 2);
    career.act(row, { type: 'special_dividend', amount });
    career.price -= amount;
  } else if (draw > 0.9988) {
    const [ratio, price] = [random.pick([0.1, 0.2, 0.25]), rounded(career.price * 0.8, 2)];
    career.act(row, { type: 'rights', ratio, price });
    career.price += ratio * price;
    career.divideShares(1 + ratio);
  } else if (draw > 0.9976) {
    const ratio = rounded(random.between(1.05, 1.15), 3);
    career.act(row, { type: 'share_change', ratio });
    career.shares *= ratio;
    career.report(row, { shares_outstanding: Math.round(career.shares) });
  }
}
