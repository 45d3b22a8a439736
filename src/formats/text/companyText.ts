import type { CompanyText } from '../../engine/data/market/marketData';
import { isDate } from '../cells/parseDate';
import { isTicker } from '../cells/ticker';
import { checkLimit } from '../limits';
import { meaningOf } from '../tables/meaningOf';
import { stemOf } from '../tables/symbolInName';

/** Whether a .txt or .md file is writing about something, and not a table or a list of tickers. */
export function isProse(file: string, head: string): boolean {
  if (!/\.(txt|md)(\.gz)?$/i.test(file)) return false;
  if (/\.md(\.gz)?$/i.test(file)) return true;
  const lines = head
    .split('\n', 200)
    .map((line) => line.trim())
    .filter(Boolean)
    .slice(0, 40);
  const isHeader = (line: string): boolean =>
    /[,;\t|]/.test(line) && line.split(/[,;\t|]/, 3).every((cell) => meaningOf(cell.replaceAll('"', '')));
  if (lines.some(isHeader)) return false;
  const tabular = lines.filter((line) => {
    const cells = line
      .slice(0, 400)
      .split(/[,;\t|]| {2,}/)
      .map((cell) => cell.replaceAll('"', '').trim());
    const words = line.split(/[\s,;]+/, 20);
    const isList =
      words.every((word) => word === word.toUpperCase() || word === '') ||
      (words.length === 1 && isTicker(line));
    return (
      isList ||
      cells.filter((cell) => meaningOf(cell)).length > 1 ||
      [...cells.slice(0, 3), words[0]].some(isDate) ||
      (cells.length > 2 &&
        /\d/.test(line) &&
        cells.every((cell) => cell.length < 50) &&
        !/[a-z]\.$/.test(line))
    );
  });
  return tabular.length <= lines.length / 2;
}

export async function companyText(
  file: string,
  symbol: string,
  texts: AsyncIterable<string>,
): Promise<CompanyText> {
  let text = '';
  for await (const part of texts)
    checkLimit(file, 'companyTextBytes', (text += part).length, "for a company's text");
  return { symbol, title: stemOf(file), text: text.trim() };
}
