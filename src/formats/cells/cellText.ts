import { remembered } from './remembered';

const MISSING =
  /^([-–—_.?*]*|n[/.]?[ad]\.?|nan|nat|null|none|nil|<na>|k\.?a\.?|n\/m|missing|no data|not available|unavailable|#n\/?[av].*|#(value|ref|div\/0|name|num|null)[!?]|\$\$er.*)$/i;

/** Trimmed, and without the marks that keep a spreadsheet from treating text as a formula or a number. */
export function cellText(cell: string | undefined): string {
  if (!cell) return '';
  if (/^\w([ -~]*\w)?$/.test(cell)) return cell;
  const text = cell.replace(/[\u200b\u200e\u200f\ufeff]/g, '').trim();
  if (text.startsWith("'")) return /^'+\s*[=+\-@]|^'+[\t\r]/.test(text) ? text.slice(1) : text;
  return text.startsWith('="') && /^="[^"]*"$/.test(text) ? text.slice(2, -1) : text;
}

/** Whether trimmed text is one of the ways of writing "no figure". */
export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** A cell that holds words or a code. NA and NULL are left alone here, since they may be tickers or countries. */
export function wordsOf(cell: string | undefined): string {
  const text = cellText(cell);
  return /^([-–—]+|#?n\/a( .*)?)$/i.test(text) ? '' : text;
}

export function isBlankRow(cells: readonly string[]): boolean {
  return cells.every((cell) => /^[\s\-=:_\ufeff]*$/.test(cell));
}

/** Lower case, without accents, spaces or punctuation: how headers and codes are compared. */
export const wordKey = remembered((text) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('%', 'percent')
    .replaceAll('ß', 'ss')
    .replaceAll('ø', 'o')
    .replace(/[^\p{L}\p{N}]/gu, ''),
);

/** For a message: in quotation marks, on one line, and not too long. */
export function quote(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return `"${line.length > 60 ? `${line.slice(0, 57)}...` : line}"`;
}
