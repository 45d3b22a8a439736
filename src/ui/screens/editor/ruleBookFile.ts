import { InputError } from '../../../engine/InputError';
import { parseRuleBookJson } from '../../../engine/rules/parseRuleBook';
import type { RuleBook } from '../../../engine/rules/ruleBook';
import { download } from '../../kit/controls/download';

const LARGEST_FILE = 5_000_000;

export function saveRuleBookFile(book: RuleBook): void {
  download(
    `${book.name}.json`,
    new Blob([`${JSON.stringify(book, null, 2)}\n`], { type: 'application/json' }),
  );
}

export async function readRuleBookFile(file: File): Promise<RuleBook> {
  if (file.size > LARGEST_FILE) throw new InputError(`${file.name} is too large to be a rule book.`);
  try {
    return parseRuleBookJson(await file.text());
  } catch (cause) {
    throw new InputError(`${file.name}: ${(cause as Error).message}`, { cause });
  }
}
