import { parseArgs } from 'node:util';
import { InputError } from '../../engine/InputError';
import { accountOf, linesByAccount } from '../../engine/portfolio/account/accountOf';
import { fixedWeightsOf } from '../../engine/portfolio/target/fixedWeightsOf';
import { leftAlone } from '../../engine/portfolio/account/leftAlone';
import { shortList } from '../../engine/text/lists';
import { Money } from '../../engine/portfolio/account/money';
import { DEFAULT_RULES, newPortfolio, type TradeRules } from '../../engine/portfolio/account/portfolio';
import type { StatementLine } from '../../engine/portfolio/account/statement';
import { writeCsv } from '../../formats/write/writeCsv';
import { IMPORT_FLAGS } from '../importFlags';
import { readPaths } from '../readPaths';
import { pricedPortfolioOf } from '../../engine/portfolio/pricedPortfolioOf';
import { tradeListOf } from '../../engine/portfolio/trading/tradeListOf';

const FLAGS = {
  ...IMPORT_FLAGS,
  cash: { type: 'string' },
  fee: { type: 'string' },
  'min-trade': { type: 'string' },
  'buy-only': { type: 'boolean' },
  fractional: { type: 'boolean' },
  account: { type: 'string' },
} as const;

const AMOUNT_FLAGS = ['--cash', '--fee', '--min-trade'];

/** The lots' dates play no part in the list that is printed. */
const ANY_DAY = 0;

/** parseArgs would take the -500 of `--cash -500` for a flag. */
function joinAmounts(args: readonly string[]): string[] {
  return args.flatMap((arg, i) => {
    if (AMOUNT_FLAGS.includes(args[i - 1])) return [];
    return AMOUNT_FLAGS.includes(arg) ? `${arg}=${args[i + 1] ?? ''}` : arg;
  });
}

function amountOf(flag: string, text = '0'): string {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(text)) {
    throw new InputError(`--${flag} needs a number, such as 250 or 4.95, not "${text}".`);
  }
  const amount = new Money(text);
  if (flag !== 'cash' && amount.lt(0)) throw new InputError(`--${flag} cannot be negative.`);
  return amount.toFixed();
}

function warn(message: string): void {
  console.error(`warning: ${message}`);
}

function inFile<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}

function linesOfAccount(lines: readonly StatementLine[], wanted?: string): readonly StatementLine[] {
  const accounts = linesByAccount(lines);
  const names = [...accounts.keys()].filter(Boolean);
  if (wanted === undefined) {
    if (names.length > 1)
      warn(`The accounts ${shortList(names)} are traded as one. Choose one with --account.`);
    return lines;
  }
  const found = names.includes(wanted) ? [wanted] : names.filter((name) => name.includes(wanted));
  if (found.length !== 1) {
    throw new InputError(
      `--account "${wanted}" must match one account. There are: ${names.join(', ') || 'none'}.`,
    );
  }
  return accounts.get(found[0]) ?? [];
}

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args: joinAmounts(args),
    options: FLAGS,
    allowPositionals: true,
  });
  if (positionals.length !== 2) throw new InputError('trades takes a holdings file and a target file.');
  const [holdingsPath, targetPath] = positionals;
  const rules: TradeRules = {
    ...DEFAULT_RULES,
    deposit: amountOf('cash', values.cash),
    minTrade: amountOf('min-trade', values['min-trade']),
    fees: { ...DEFAULT_RULES.fees, perTrade: amountOf('fee', values.fee) },
    buyOnly: values['buy-only'] ?? false,
    fractional: values.fractional ?? false,
  };
  const linesOf = async (path: string, what: string): Promise<StatementLine[]> => {
    const { statements } = await readPaths([path], values);
    if (statements.length === 0) throw new InputError(`${path}: This is not ${what}.`);
    return statements.flatMap(({ lines }) => lines);
  };
  const allLines = await linesOf(holdingsPath, 'a list of holdings, with a symbol and a quantity each');
  const targetLines = await linesOf(targetPath, 'a target with the columns symbol, weight and price');

  const lines = inFile(holdingsPath, () => linesOfAccount(allLines, values.account));
  const currencies = new Set(lines.flatMap(({ currency }) => currency ?? []));
  const currency = currencies.size === 1 ? [...currencies][0] : 'USD';
  const held = inFile(holdingsPath, () => accountOf(lines, ANY_DAY, currency));
  const target = inFile(targetPath, () => fixedWeightsOf(targetLines));

  const unpriced = target.weights.filter(({ weight, price }) => weight > 0 && !price);
  if (unpriced.length > 0) {
    throw new InputError(
      `${targetPath}: The target has no price for ${shortList(unpriced.map(({ symbol }) => symbol))}.`,
    );
  }
  const portfolio = { ...newPortfolio(holdingsPath, holdingsPath, held.account, ANY_DAY), rules };
  const priced = pricedPortfolioOf(portfolio, {
    parts: [{ name: targetPath, share: 1, weights: target.weights }],
  });
  const { trades, notes, refusal } = tradeListOf(priced);
  if (refusal) throw new InputError(refusal);

  // The reader has already named the bonds and options.
  const rest = priced.portfolio.holdings.filter(({ kind }) => kind !== 'bond' && kind !== 'option');
  const untouched = leftAlone(rest, priced.prices).map(
    ({ holding, reason }) => `${holding.symbol} is left alone. ${reason}.`,
  );
  [...held.notes, ...target.notes, ...untouched, ...notes].forEach(warn);
  const side = ({ quantity }: { quantity: string }): number => Math.sign(Number(quantity));
  const rows = trades
    .toSorted((a, b) => side(a) - side(b) || (a.symbol < b.symbol ? -1 : 1))
    .map(({ symbol, quantity, price, amount }) => [symbol, quantity, price, amount]);
  process.stdout.write(
    writeCsv({ name: 'trades', columns: ['symbol', 'quantity', 'price', 'amount'], rows }),
  );
}
