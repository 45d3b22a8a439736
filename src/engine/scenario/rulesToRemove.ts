import { describeScreen } from '../rules/describeScreen';
import type { RuleBook, Selection, Weighting } from '../rules/ruleBook';
import { groupLabel, measureLabel } from '../rules/words';
import { percentText } from '../text/numbers';

/** One rule, and the rule book without it. */
export interface RemovedRule {
  readonly kind: 'Screen' | 'Buffer' | 'Cap' | 'Selection';
  readonly label: string;
  readonly book: RuleBook;
}

function screenRules(book: RuleBook): RemovedRule[] {
  return book.screens.flatMap((screen, position): RemovedRule[] => {
    if (screen.off) return [];
    const off = { ...book, screens: book.screens.with(position, { ...screen, off: true }) };
    if (screen.kind !== 'threshold' || screen.members === undefined) {
      return [{ kind: 'Screen', label: describeScreen(screen, 3), book: off }];
    }
    const strict = { ...screen, members: undefined };
    return [
      { kind: 'Screen', label: describeScreen(strict), book: off },
      {
        kind: 'Buffer',
        label: `Members' buffer on ${measureLabel(screen.measure)}`,
        book: { ...book, screens: book.screens.with(position, strict) },
      },
    ];
  });
}

function selectionRules(book: RuleBook): RemovedRule[] {
  const { selection } = book;
  if (!selection) return [];
  const rule = (kind: RemovedRule['kind'], label: string, change: Partial<Selection>): RemovedRule => ({
    kind,
    label,
    book: { ...book, selection: { ...selection, ...change } },
  });
  const { count, buffer, limits = [] } = selection;
  return [
    { kind: 'Selection', label: `Only the top ${count}`, book: { ...book, selection: undefined } },
    ...(buffer ? [rule('Buffer', `Members stay down to rank ${buffer.stay}`, { buffer: undefined })] : []),
    ...limits.map((limit, position) =>
      rule(
        'Cap',
        `At most ${limit.count} ${limit.attribute === 'type' && limit.value ? '' : 'from '}${groupLabel(limit)}`,
        {
          limits: limits.toSpliced(position, 1),
        },
      ),
    ),
  ];
}

function weightRules(book: RuleBook): RemovedRule[] {
  const rule = (label: string, change: Partial<Weighting>): RemovedRule => ({
    kind: 'Cap',
    label,
    book: { ...book, weighting: { ...book.weighting, ...change } },
  });
  const { cap, tiers = [], floor, groupCaps = [] } = book.weighting;
  const rules = groupCaps.map((group, position) =>
    rule(`Cap of ${percentText(group.cap)} on ${groupLabel(group)}`, {
      groupCaps: groupCaps.toSpliced(position, 1),
    }),
  );
  if (floor) rules.unshift(rule(`Floor of ${percentText(floor)} per stock`, { floor: undefined }));
  // Tiers and the cap on the rest are one rule: without either, the other makes no sense.
  const caps = [...tiers, ...(cap === undefined ? [] : [cap])];
  if (caps.length > 0) {
    const [high, low] = [Math.max(...caps), Math.min(...caps)].map((limit) => percentText(limit));
    const label = high === low ? `Cap of ${high} per stock` : `Caps of ${high} to ${low} per stock`;
    rules.unshift(rule(label, { cap: undefined, tiers: undefined }));
  }
  return rules;
}

/** The rule book with each screen, buffer and cap off in turn, in the order in which they apply. */
export function rulesToRemove(book: RuleBook): RemovedRule[] {
  const rules = screenRules(book);
  if (book.onePerIssuer) {
    rules.push({
      kind: 'Screen',
      label: 'One security per issuer',
      book: { ...book, onePerIssuer: undefined },
    });
  }
  rules.push(...selectionRules(book), ...weightRules(book));
  const schedule = book.schedule.filter(({ dividendCut }) => dividendCut === undefined);
  if (schedule.length < book.schedule.length) {
    rules.push({ kind: 'Selection', label: 'Reviews for dividend cuts', book: { ...book, schedule } });
  }
  return rules;
}
