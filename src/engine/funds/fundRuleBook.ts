import { preset } from '../rules/presets';
import type { RuleBook } from '../rules/ruleBook';
import { withValueAt } from '../rules/paths';
import { walk } from '../rules/walk';

/** The rule book with a fund's name wherever it leaves one open. */
export function forFund(book: RuleBook, fund: string): RuleBook {
  return walk(book).reduce(
    (named, { rule, path, fields }) =>
      fields.some(({ type }) => type === 'fund') && (rule as { fund?: string }).fund === undefined
        ? withValueAt(named, `${path}.fund`, fund)
        : named,
    book,
  );
}

/** An index that follows a fund. One file alone would leave it no past, so that file's shares are held back. */
export function fundRuleBook(fund: string): RuleBook {
  const book = forFund(preset('follow-fund'), fund);
  return {
    ...book,
    name: `${fund} holdings`,
    description: `What ${fund} held, on each date that its holdings are known.`,
    universe: { kind: 'fund', fund, heldBack: true },
  };
}
