import type { IndexRun } from '../calculation/indexRun';
import { followsMemberList } from '../review/startingList';
import { countsNotYetFiled } from './countsNotYetFiled';
import { memberGaps } from './memberGaps';
import { textsNotYetKnown } from './textsNotYetKnown';

/** Whom a run could not consider, for want of prices, a share count or a text. It is said first wherever the result stands. */
export function omissionsOf({ market, book, days, reviews }: IndexRun): string[] {
  return [
    ...(followsMemberList(market, book) ? memberGaps(market, days[0], days[days.length - 1]) : []),
    ...countsNotYetFiled(
      market,
      book,
      reviews.map((review) => review.days.selection),
    ),
    ...textsNotYetKnown(
      market,
      book,
      reviews.map((review) => review.days.selection),
    ),
  ];
}
