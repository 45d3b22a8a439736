import { isListed, requiredFxAt, rowOf } from '../../data/market/lookups';
import type { Security } from '../../data/market/market';
import { Outcome } from '../../rules/verdicts';
import { memberSizes, targetWeights, type TargetWeights } from '../../rules/weighting/applyWeighting';
import { sizeLabel } from '../../rules/weighting/weighting';
import { emptySelection } from '../review/funnelOf';
import { selectMembers } from '../review/selectMembers';
import { Basket } from './Basket';
import { usdPrice, type ReviewInHand, type ReviewKind } from './reviewKind';

function weigh({ market, book, scheduled: { days }, verdicts, warnings }: ReviewInHand): TargetWeights {
  const on = { market, day: days.weight, theme: book.theme };
  const row = rowOf(market, days.weight);
  let members: Security[] = [];
  for (const id of verdicts.chosen()) {
    const security = market.securities[id];
    if (!isListed(security, days.weight)) verdicts.outcome[id] = Outcome.leftEarly;
    else if (requiredFxAt(market, row, security) > 0) members.push(security);
  }

  let sizes = memberSizes(book.weighting, members, on);
  if (sizes.includes(NaN)) {
    for (const { id, symbol } of members.filter((_, k) => Number.isNaN(sizes[k]))) {
      verdicts.outcome[id] = Outcome.unweighted;
      warnings.add(`Left out of a review for want of a ${sizeLabel(book.weighting)}`, symbol);
    }
    members = members.filter((_, k) => !Number.isNaN(sizes[k]));
    sizes = sizes.filter((size) => !Number.isNaN(size));
  }
  if (!sizes.some((size) => size > 0)) {
    for (const { id } of members) verdicts.outcome[id] = Outcome.unweighted;
    throw emptySelection(market, book, days.selection, verdicts);
  }
  return targetWeights(book.weighting, sizes, {
    ...on,
    members,
    isShort: members.length < (book.selection?.count ?? 0),
  });
}

function price(review: ReviewInHand, _: Basket, value: number): Basket {
  const {
    market,
    book,
    scheduled: { days },
    verdicts: { outcome },
  } = review;
  const incoming = new Basket(market);
  const row = rowOf(market, days.pricing);
  let targets = review.targets ?? weigh(review);
  const gone = targets.ids.filter((id) => usdPrice(market, row, id) === 0);
  for (const id of gone) outcome[id] = Outcome.leftEarly;
  if (gone.length === targets.ids.length) return incoming;
  // Scaling the rest up would take them past their caps.
  if (gone.length > 0) review.targets = targets = weigh(review);

  const { ids, weights, warnings } = targets;
  for (const warning of warnings) review.warnings.atReview(days.effective, warning);
  const holdsOneShare = book.weighting.scheme.kind === 'price';
  for (let k = 0; k < ids.length; k++) {
    if (weights[k] === 0) outcome[ids[k]] = Outcome.unweighted;
    else incoming.set(ids[k], holdsOneShare ? 1 : (weights[k] * value) / usdPrice(market, row, ids[k]));
  }
  return incoming;
}

/** Chooses the members anew, and gives each its target weight. */
export const fullReview: ReviewKind = {
  select: (market, book, { days }, isMember) => selectMembers(market, book, days, isMember),
  weigh,
  price,
};
