import type { FactValue } from '../engine/data/market/marketData';
import { rounded, type Career } from './Career';

/** Publishes the facts known on listing, and returns the function that updates them each year. */
export function annualReporter(career: Career): (row: number) => void {
  const { random, company } = career;
  const { cloud, internet, layers } = company.industry;
  const within = (range?: readonly [number, number]): number => (range ? random.between(...range) : 0);
  let cloudShare = within(cloud) * 0.9;
  let internetShare = within(internet);
  // Founders hold most of a new listing, and sell down over the years.
  let float = company.firstRow > 0 ? random.between(0.08, 0.5) : random.between(0.55, 1);

  const publish = (row: number, more?: Record<string, FactValue>): void =>
    career.report(row, {
      shares_outstanding: rounded(career.shares / 1000, 0) * 1000,
      free_float: rounded(float, 2),
      ...(cloud && { cloud_revenue_share: rounded(cloudShare, 2) }),
      ...(internet && { internet_revenue_share: rounded(internetShare, 2) }),
      ...(layers && { saas_intensity: rounded(cloudShare, 2) }),
      ...more,
    });

  const [iaas, paas, saas] = (layers ?? [0, 0, 0]).map((chance) => random.chance(chance));
  publish(company.firstRow, {
    cloud_revenue_share: rounded(cloudShare, 2),
    internet_revenue_share: rounded(internetShare, 2),
    iaas,
    paas,
    saas,
    ...(layers && { theme_relevant: true, foreign_restricted: false }),
  });

  const drift = (share: number, trend: number): number =>
    Math.min(Math.max(share + trend + 0.025 * random.normal(), 0), 1);
  return (row) => {
    career.shares *= company.yield > 0 ? random.between(0.98, 1.01) : random.between(1, 1.03);
    float += Math.max(0.92 - float, 0) * random.between(0, 0.35);
    cloudShare = drift(cloudShare, layers ? 0.01 : 0);
    internetShare = drift(internetShare, 0.005);
    publish(row);
  };
}
