import { InputError } from '../../InputError';
import { listText } from '../../text/lists';
import { dollars, Money } from '../account/money';
import type { TradeRules } from '../account/portfolio';
import { isOptimised, nextChoice } from './nextChoice';
import { limitOf } from './optimising/solveOrders';
import type { Worksheet } from './sheet/worksheet';
import { openWorksheetOf, plainWorksheetOf, worksheetOf } from './sheet/worksheetOf';
import type { TradeRequest } from './tradeRequest';
import { cashIfAllSold, whyUnaffordable } from './whyUnaffordable';

/** A change of one rule with which there is a list. */
export interface Remedy {
  /** As it reads after "with". */
  readonly label: string;
  /** From the planner, `gainsBudget` is what to add to the budget. */
  readonly change: Partial<TradeRules>;
}

/** The rules conflict. */
export class Refusal extends InputError {
  constructor(
    reason: string,
    readonly remedies: readonly Remedy[],
  ) {
    const nearest = listText(
      remedies.map(({ label }) => label),
      { conjunction: 'or' },
    );
    super(nearest ? `${reason} The nearest that can be met is with ${nearest}.` : reason);
  }
}

/** Whole shares and cents may need a little more than the limit that the solver finds. */
const ALLOWANCES = [0, 1, 10, 100, 1000, 10_000];

function canMeet(request: TradeRequest, change: Partial<TradeRules>): boolean {
  try {
    return nextChoice({ ...request, rules: { ...request.rules, ...change } }) !== undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return false;
  }
}

function largerBudget(request: TradeRequest, sheet: Worksheet): Remedy | undefined {
  const { gainsBudget } = request.rules;
  const least = sheet.rules.gainsBudget && limitOf(sheet, 'gain')?.ceil();
  if (!least || gainsBudget === undefined) return undefined;
  const enough = ALLOWANCES.map((more) => least.plus(more)).find((budget) =>
    canMeet(request, { gainsBudget: budget.toFixed() }),
  );
  const more = enough?.minus(gainsBudget).ceil();
  return (
    more && { label: `${dollars(more)} more in the gains budget`, change: { gainsBudget: more.toFixed() } }
  );
}

function lessCash(request: TradeRequest, sheet: Worksheet): Remedy | undefined {
  const { deposit, reserve } = request.rules;
  const lacking = (isOptimised(sheet) ? limitOf(sheet, 'cash') : cashIfAllSold(sheet))?.neg();
  const within = sheet.rules.gainsBudget === undefined ? '' : ', the most within the gains budget';
  const withdrawing = Number(deposit) < 0;
  const asked = withdrawing ? new Money(deposit).neg() : new Money(reserve);
  const remedies = ALLOWANCES.flatMap((less): Remedy[] => {
    const amount =
      lacking &&
      asked
        .minus(Money.max(0, lacking))
        .minus(less)
        .toDecimalPlaces(isOptimised(sheet) ? 0 : 2, Money.ROUND_FLOOR);
    if (!amount || amount.lt(0)) return [];
    const change = withdrawing ? { deposit: amount.neg().toFixed(2) } : { reserve: amount.toFixed(2) };
    return [
      { label: `a ${withdrawing ? 'withdrawal' : 'cash reserve'} of ${dollars(amount)}${within}`, change },
    ];
  });
  return remedies.find(({ change }) => canMeet(request, change));
}

function moreNames(request: TradeRequest): Remedy | undefined {
  let [tooFew, enough] = [request.rules.maxNames ?? Infinity, request.account.holdings.length];
  if (tooFew >= enough || !canMeet(request, { maxNames: enough })) return undefined;
  while (enough - tooFew > 1) {
    const maxNames = (tooFew + enough) >> 1;
    if (canMeet(request, { maxNames })) enough = maxNames;
    else tooFew = maxNames;
  }
  return { label: `a limit of ${enough} names`, change: { maxNames: enough } };
}

/** Why there is no list, and the smallest changes with which there is one. */
export function refusalOf(request: TradeRequest): Refusal {
  const { harvest, buyOnly, maxNames } = request.rules;
  const sheet = openWorksheetOf(request) ?? worksheetOf(request);
  const switches: (Remedy | false | undefined)[] = [
    harvest && { label: 'no harvesting', change: { harvest: false } },
    buyOnly && { label: 'sales allowed', change: { buyOnly: false } },
  ];
  const remedies = [
    largerBudget(request, sheet),
    lessCash(request, sheet),
    moreNames(request),
    ...switches.filter((remedy) => remedy && canMeet(request, remedy.change)),
  ].flatMap((remedy) => remedy || []);
  const dropping = sheet.positions.filter(({ value }) => value > 0).length > (maxNames ?? Infinity);
  return new Refusal(whyUnaffordable(plainWorksheetOf(request), dropping), remedies);
}
