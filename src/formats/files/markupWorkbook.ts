import { InputError } from '../../engine/InputError';
import { checkLimit } from '../limits';
import type { Row } from '../tables/row';
import type { FileFormat, TextFile } from './fileFormat';
import { readSheets } from './readSheets';

const SPREADSHEET_ML = /^\s*<[^]{0,2000}<(\w+:)?Workbook\b/;
const HTML = /^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|meta|style|body|div|table)\b/i;

/** What many sites send under the name .xls: Excel 2003's XML, or a web page's tables. */
export const markupWorkbook: FileFormat<TextFile> = {
  accepts: ({ head }) => SPREADSHEET_ML.test(head) || HTML.test(head),
  async read({ file, head, texts }, options, result) {
    let text = '';
    for await (const part of texts)
      checkLimit(file, 'workbookBytes', (text += part).length, 'for a workbook. Save it as CSV');
    const { readWorkbook } = await import('../unpack/readWorkbook');
    if (SPREADSHEET_ML.test(head)) return readSheets(readWorkbook(file, text.trimStart()), options, result);
    const start = text.search(/<table\b/i);
    if (start < 0)
      throw new InputError(`${file}: this is a web page with no table in it. Download the figures as CSV.`);
    // A page's tables are parts of one statement, so they are read one below another.
    const rows: Row[] = [];
    for (const sheet of readWorkbook(file, text.slice(start))) {
      const above = rows.at(-1)?.line ?? 0;
      for (const { cells, line } of sheet.rows) rows.push({ cells, line: above + line });
      rows.push({ cells: [''], line: rows.at(-1)?.line ?? 0 });
    }
    await readSheets([{ rows }], options, result);
  },
};
