import { isoDate } from '../../../engine/calendar/day';
import type { ColumnRole } from '../../../engine/data/dataset/importChoices';
import {
  ACTION_TYPES,
  actionFault,
  type CorporateAction,
  type Treatment,
} from '../../../engine/data/market/corporateAction';
import { actionType } from '../../cells/actionType';
import { quote, wordKey } from '../../cells/cellText';
import { shortList } from '../../../engine/text/lists';
import { parseSplitRatio } from '../../cells/parseSplitRatio';
import { NumberColumn } from '../../tables/NumberColumn';
import type { OpenTable } from '../../tables/OpenTable';
import type { Row } from '../../tables/row';
import {
  currencyIn,
  datedReader,
  defined,
  wordsIn,
  type DatedRecord,
  type TableReader,
} from '../tableReader';

function numbersIn(table: OpenTable, role: ColumnRole): (row: Row) => number | undefined {
  const column = table.column(role);
  const numbers = column && new NumberColumn(table, column);
  return (row) => {
    const value = numbers?.value(row) ?? NaN;
    return Number.isNaN(value) ? undefined : value;
  };
}

function warnOfRepeats(table: OpenTable, actions: readonly CorporateAction[]): void {
  const seen = new Set<string>();
  const repeats = actions.filter(({ symbol, day, type, amount, ratio, otherSymbol }) => {
    const key = `${symbol} ${day} ${type} ${amount} ${ratio} ${otherSymbol}`;
    return seen.size === seen.add(key).size;
  });
  if (repeats.length === 0) return;
  const named = repeats.map(({ symbol, type, day }) => `${symbol} ${type} on ${isoDate(day)}`);
  table.warn(
    `an action listed twice is applied twice: ${shortList(named)}. Delete the row if it is a duplicate.`,
  );
}

export function actionsReader(table: OpenTable): TableReader {
  const typeColumn = table.required('type');
  const [amountOf, ratioOf, priceOf] = (['amount', 'ratio', 'close'] as const).map((role) =>
    numbersIn(table, role),
  );
  const [ratio, currency, other, treatment, basis] = (
    ['ratio', 'currency', 'other_symbol', 'treatment', 'amount_basis'] as const
  ).map((role) => table.column(role));

  function basisOf(row: Row): CorporateAction['amountBasis'] {
    const text = wordsIn(row, basis) ?? table.choices.dividendBasis ?? 'paid';
    if (wordKey(text) === 'splitadjusted') return 'split_adjusted';
    if (/^(as)?paid$/.test(wordKey(text))) return undefined;
    return table.fail(row.line, `${quote(text)} is not an amount basis (paid, split_adjusted).`);
  }

  function actionOf({ row, day, symbol }: DatedRecord): CorporateAction {
    const text = wordsIn(row, typeColumn) ?? '';
    const type =
      actionType(text) ??
      table.fail(row.line, `${quote(text)} is not a type of action (${ACTION_TYPES.join(', ')}).`);
    // A table with one column of figures has a split's ratio where a dividend's amount stands.
    const figure = amountOf(row);
    const amount = type === 'split' && !ratio ? undefined : figure;
    const action = defined<CorporateAction>({
      day,
      symbol,
      type,
      amount,
      amountBasis: amount === undefined ? undefined : basisOf(row),
      currency: currencyIn(table, row, currency),
      ratio:
        parseSplitRatio(wordsIn(row, ratio) ?? '') ?? (ratio || type !== 'split' ? ratioOf(row) : figure),
      price: priceOf(row),
      otherSymbol: wordsIn(row, other),
      // Checked against the type of action just below.
      treatment: wordsIn(row, treatment)?.toLowerCase().replace(/[ -]/g, '_') as Treatment | undefined,
    });
    const fault = actionFault(action);
    return fault ? table.fail(row.line, `${fault}.`) : action;
  }

  return datedReader(table, (records) => {
    const actions = records.map(actionOf);
    warnOfRepeats(table, actions);
    return { data: { actions } };
  });
}
