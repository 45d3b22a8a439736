import { sharesOutstandingOn } from '../market/facts';
import { inUniverse, lastDayOf, priceAt } from '../market/lookups';
import type { Market, Security } from '../market/market';
import { listText } from '../../text/lists';
import type { Finding } from './finding';
import { sizeOf } from './step';

/** Two classes' share counts or market caps this close are one company's figure, given to each. */
const SAME = 0.02;

function companyOf({ issuer, name }: Security): string {
  return /^(.+?),? +(?:class|cl|series) [a-z]\b/i.exec(name)?.[1].toLowerCase() ?? issuer;
}

export function checkShareClasses(market: Market): Finding[] {
  const column = market.facts.get('shares_outstanding');
  const day = lastDayOf(market);
  const companies = new Map<string, { security: Security; shares: number; cap: number }[]>();
  // Counts from filings have been divided between the classes already.
  const filed = new Set(
    market.data.facts.flatMap(({ symbol, origins }) => (origins?.shares_outstanding ? symbol : [])),
  );
  for (const security of market.securities) {
    if (filed.has(security.symbol)) continue;
    const shares = sharesOutstandingOn(column, security, day);
    if (!(shares > 0) || !inUniverse(security, day)) continue;
    const cap = shares * priceAt(market, market.days.length - 1, security.id);
    for (const company of new Set([companyOf(security), security.issuer]))
      companies.set(company, [...(companies.get(company) ?? []), { security, shares, cap }]);
  }

  const findings = new Map<string, Finding>();
  for (const [first, ...others] of companies.values()) {
    const twins = others.filter(
      ({ shares, cap }) => Math.min(sizeOf(shares / first.shares), sizeOf(cap / first.cap)) < SAME,
    );
    if (twins.length === 0) continue;
    const { symbol, id, firstClose } = first.security;
    const symbols = [first, ...twins].map(({ security }) => security.symbol);
    findings.set(symbol, {
      kind: 'share_class',
      symbol,
      day: Math.max(column?.[id]?.days.at(-1) ?? day, firstClose),
      cause: `${listText(symbols)} are classes of one company with the same market cap. Each seems to carry the whole company's.`,
      fixes: [
        {
          label: 'Divide the shares equally between them',
          shareCounts: { symbols, factor: 1 / symbols.length },
        },
      ],
    });
  }
  return [...findings.values()];
}
