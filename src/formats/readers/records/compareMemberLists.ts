import { extent } from 'd3';
import { isoDate } from '../../../engine/calendar/day';
import type { MemberChange } from '../../../engine/data/market/marketData';
import { counted } from '../../../engine/text/numbers';
import type { ReadTable } from '../tableReader';

const keyOf = ({ day, symbol, change }: MemberChange): string => `${day} ${symbol} ${change}`;

/** Warns where two lists of members tell different stories of the same years. */
export function compareMemberLists(tables: readonly ReadTable[]): void {
  const lists = tables.flatMap(({ table, content }) => {
    const changes = content.data?.members ?? [];
    const [first, last] = extent(changes, ({ day }) => day);
    return first === undefined ? [] : { table, changes, first, last };
  });
  for (const [at, list] of lists.entries()) {
    const earlier = lists.slice(0, at).map((other) => {
      // A list's first day has its starting members, which are no change.
      const [from, to] = [Math.max(list.first, other.first), Math.min(list.last, other.last)];
      const [these, those] = [list, other].map(({ changes }) =>
        changes.filter(({ day }) => day > from && day <= to),
      );
      const [theseKeys, thoseKeys] = [these, those].map((changes) => new Set(changes.map(keyOf)));
      const odd = [
        ...these.filter((each) => !thoseKeys.has(keyOf(each))),
        ...those.filter((each) => !theseKeys.has(keyOf(each))),
      ];
      return { other, odd };
    });
    const clash = earlier.find(({ odd }) => odd.length > 0);
    if (!clash) continue;
    const { symbol, day } = clash.odd[0];
    list.table.warn(
      `it and ${clash.other.table.origin.place} differ on ${counted(clash.odd.length, 'change')} of members, such as ${symbol} on ${isoDate(day)}. A data set has one list, so the changes of both apply. To follow one alone, leave the other out.`,
    );
  }
}
