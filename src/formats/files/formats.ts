import { companyProse } from './companyProse';
import { delimitedText } from './delimitedText';
import { factorFile } from './factorFile';
import type { FileFormat, TextFile } from './fileFormat';
import { annualReport, nportFiling } from './filings';
import { markupWorkbook } from './markupWorkbook';
import { DOCUMENT_NAME, otherDocument } from './otherDocument';
import { secJson } from './secJson';
import { symbolDirectory } from './symbolDirectory';

const emptyFile: FileFormat<TextFile> = {
  accepts: ({ head }) => head.trim() === '' && head.length < 1000,
  read: ({ file }, _, { warnings }) => void warnings.push(`${file} is empty.`),
};

/** The first that accepts a file reads it. The last accepts any. */
export const TEXT_FORMATS: readonly FileFormat<TextFile>[] = [
  emptyFile,
  factorFile,
  secJson,
  symbolDirectory,
  nportFiling,
  annualReport,
  companyProse,
  // A saved page's tables are seldom data, unless the site sent it as a spreadsheet.
  { ...markupWorkbook, accepts: (text) => !DOCUMENT_NAME.test(text.file) && markupWorkbook.accepts(text) },
  otherDocument,
  delimitedText,
];
