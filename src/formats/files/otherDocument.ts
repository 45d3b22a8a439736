import { InputError } from '../../engine/InputError';
import type { FileFormat, TextFile } from './fileFormat';

const KINDS = [
  {
    test: ({ head, file }: TextFile) => /^\s*[[{]\s*["{[]/.test(head) || /\.json(\.gz)?$/i.test(file),
    what: "JSON of a kind that cannot be imported: only the SEC's company facts, submissions and ticker files can",
  },
  {
    test: ({ head, file }: TextFile) => /^\s*<(!doctype|\?xml)\b/i.test(head) || /\.xml(\.gz)?$/i.test(file),
    what: "XML of a kind that cannot be imported: only a fund's N-PORT filing can",
  },
  {
    test: ({ file }: TextFile) => /\.html?(\.gz)?$/i.test(file),
    what: 'a web page, and not an annual report',
  },
  { test: ({ head }: TextFile) => /^\s*%PDF/.test(head), what: 'a PDF, and not a table' },
];

/** Files so named lie about in folders of data, and do not stop the rest from being imported. */
export const DOCUMENT_NAME = /\.(json|xml|html?)(\.gz)?$/i;

/** JSON, XML, a web page or a PDF that no format knows. */
export const otherDocument: FileFormat<TextFile> = {
  accepts: (text) => KINDS.some(({ test }) => test(text)),
  read(text, _, { warnings }) {
    const what = KINDS.find(({ test }) => test(text))?.what;
    if (!DOCUMENT_NAME.test(text.file))
      throw new InputError(
        `${text.file}: this is ${what}. Download it as CSV, or open it in a spreadsheet and save it as CSV or XLSX.`,
      );
    warnings.push(`${text.file} is left out: it is ${what}.`);
  },
};
