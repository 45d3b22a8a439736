import type { IndexRun } from '../calculation/indexRun';
import { isoDate } from '../../calendar/day';
import type { Market } from '../../data/market/market';
import { counted } from '../../text/numbers';
import { checkHealth } from '../../data/health/checkHealth';
import { rankFindings } from './rankFindings';
import { moveText } from '../../data/health/wording';

const MOST_LINES = 200;

/** A line for each finding, with its symbol and date, largest effect on the index first. */
export function healthWarnings(market: Market, run?: IndexRun): string[] {
  const ranked = rankFindings(checkHealth(market), run);
  const lines = ranked.slice(0, MOST_LINES).map(({ kind, symbol, day, cause, effect, weight }) => {
    const bearing =
      effect !== undefined
        ? ` Effect on ${kind === 'large_dividend' ? 'price return' : 'the index'}: about ${moveText(1 + effect)}.`
        : run && weight === 0 && day <= run.days[run.days.length - 1]
          ? ' It was not in the index then.'
          : '';
    return `${symbol} ${isoDate(day)}: ${cause}${bearing}`;
  });
  if (ranked.length > MOST_LINES)
    lines.push(`${counted(ranked.length - MOST_LINES, 'smaller finding')} not shown.`);
  return lines;
}
