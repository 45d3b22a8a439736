import { symbolKey } from '../../../engine/data/dataset/symbolKey';
import { InputError } from '../../../engine/InputError';
import { ASSET_CLASS_LABELS, ASSET_CLASSES } from '../../../engine/model/classes/assetClass';
import type { Portfolio } from '../../../engine/portfolio/account/portfolio';
import { parseFigure } from '../../kit/format/parseFigure';
import { decimalText } from './money';
import { savePortfolio } from './savePortfolio';

/** A list by ticker, with one's entry set or taken out. */
function replaced<T>(
  list: readonly (T & { symbol: string })[] = [],
  symbol: string,
  entry?: T,
): (T & { symbol: string })[] {
  const others = list.filter((other) => symbolKey(other.symbol) !== symbolKey(symbol));
  return entry ? [...others, { symbol, ...entry }] : others;
}

export async function setPrice(portfolio: Portfolio, symbol: string, text: string): Promise<void> {
  const price = parseFigure(text);
  if (text.trim() !== '' && !(price !== undefined && price >= 1e-8))
    throw new InputError(
      `The price of ${symbol} must be a number above 0. Clear it to go back to the data’s price.`,
    );
  const entry = price ? { price: decimalText(price) } : undefined;
  await savePortfolio(portfolio, { priceOverrides: replaced(portfolio.priceOverrides, symbol, entry) });
}

export async function setExpenses(portfolio: Portfolio, symbol: string, text: string): Promise<void> {
  const ratio = parseFigure(text, -2);
  if (text.trim() !== '' && !(ratio !== undefined && ratio >= 0 && ratio <= 0.1))
    throw new InputError(
      `The expenses of ${symbol} must be from 0 to 10% a year. Clear them to go back to what is known.`,
    );
  const entry = ratio === undefined ? undefined : { ratio };
  await savePortfolio(portfolio, { expenseRatios: replaced(portfolio.expenseRatios, symbol, entry) });
}

export function setAssetClass(portfolio: Portfolio, symbol: string, label: string): Promise<void> {
  const assetClass = ASSET_CLASSES.find((name) => ASSET_CLASS_LABELS[name] === label);
  return savePortfolio(portfolio, {
    assetClasses: replaced(portfolio.assetClasses, symbol, assetClass && { assetClass }),
  });
}
