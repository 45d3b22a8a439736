import { InputError } from '../../engine/InputError';
import { companyProse } from './companyProse';
import { delimitedText } from './delimitedText';
import type { FileFormat, TextFile } from './fileFormat';
import { markupWorkbook } from './markupWorkbook';

const emptyFile: FileFormat<TextFile> = {
  accepts: ({ head }) => head.trim() === '' && head.length < 1000,
  read: ({ file }, _, { warnings }) => void warnings.push(`${file} is empty.`),
};

const otherDocument: FileFormat<TextFile> = {
  accepts: ({ head }) => /^\s*(<(!doctype|\?xml)\b|[[{]\s*["{[]|%PDF)/i.test(head),
  read({ file }) {
    throw new InputError(
      `${file}: this is XML, JSON or PDF, and not a table. Download it as CSV, or open it in a spreadsheet and save it as CSV or XLSX.`,
    );
  },
};

/** The first that accepts a file reads it. The last accepts any. */
export const TEXT_FORMATS: readonly FileFormat<TextFile>[] = [
  emptyFile,
  companyProse,
  markupWorkbook,
  otherDocument,
  delimitedText,
];
