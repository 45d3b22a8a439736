import { InputError } from '../../engine/InputError';
import { listText } from '../../engine/text/lists';
import { checkLimit } from '../limits';
import { choicesOfFile } from '../tables/describeTable';
import type { FileFormat, FileResult, TextFile } from './fileFormat';

const SUBMISSION = /^\s*(<SEC-(DOCUMENT|HEADER)>|<DOCUMENT>\s*<TYPE>|-----BEGIN PRIVACY)/i;

/** Undefined for a damaged filing, which is named and does not stop the others. */
async function parsed<T>(
  { file, texts }: TextFile,
  result: FileResult,
  read: (text: string) => T,
): Promise<T | undefined> {
  let text = '';
  for await (const part of texts) checkLimit(file, 'workbookBytes', (text += part).length, 'for a filing');
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    result.warnings.push(`${file} is left out: ${error.message}.`);
    return undefined;
  }
}

/** A fund's holdings, as it files them with the SEC. */
export const nportFiling: FileFormat<TextFile> = {
  accepts: ({ head }) =>
    /<(\w+:)?edgarSubmission\b/.test(head) && /edgar\/nport|NPORT-|repPdDate>/.test(head),
  async read(text, options, result) {
    const { file } = text;
    const [{ readNport }, { filedHoldings }] = await Promise.all([
      import('../nport/readNport'),
      import('../nport/filedHoldings'),
    ]);
    const filing = await parsed(text, result, readNport);
    if (!filing) return;
    const symbol = choicesOfFile(file, options).symbol ?? options.defaults?.symbol;
    result.identify = (finder) => {
      const { statement, directory, summary, warning } = filedHoldings(filing, symbol ?? filing.name, finder);
      result.statement = statement;
      result.document = {
        kind: 'Fund holdings (N-PORT)',
        about: filing.name,
        gave: summary,
        symbol: symbol ?? '',
        data: { directory },
      };
      if (warning) result.warnings.push(`${file}: ${warning}`);
    };
  },
};

/** A 10-K or a 20-F, in inline XBRL or older HTML, alone or in the SEC's whole submission. */
export const annualReport: FileFormat<TextFile> = {
  accepts({ head }) {
    if (!/^\s*</.test(head) && !SUBMISSION.test(head)) return false;
    if (SUBMISSION.test(head) || /inlineXBRL|<ix:/.test(head)) return true;
    const words = head.replace(/<[^<>]*>|&#?\w+;|[\s\p{Pd}]/gu, '');
    return /exchangecommission.{0,300}form(10K|20F|40F)/i.test(words);
  },
  async read(text, options, result) {
    const { file } = text;
    const [{ readAnnualReport }, { listedClasses, reportData }] = await Promise.all([
      import('../annualReport/readAnnualReport'),
      import('../annualReport/reportData'),
    ]);
    const report = await parsed(text, result, (html) => readAnnualReport(file, html));
    if (!report) return;
    result.identify = (finder) => {
      const own = choicesOfFile(file, options).symbol;
      const found = listedClasses(report, file, finder, own);
      const listed = found.length > 0 ? found : listedClasses(report, file, finder, options.defaults?.symbol);
      const { data, gave } = reportData(report, listed, finder);
      const symbols = listed.map(({ symbol }) => symbol);
      const about = `${report.name ?? 'A company'}, ${report.form}`;
      result.document = {
        kind: 'Annual reports',
        about,
        gave: listed.length > 0 ? gave : 'Nothing without its ticker',
        symbol: symbols.join(', '),
        data,
      };
      if (listed.length === 0)
        result.warnings.push(
          `${file} is left out: it does not state its ticker. Give the ticker, start the file's name with it, or import it with the SEC's ticker file. ${options.advice?.('symbol') ?? ''}`.trim(),
        );
      const strangers = symbols.filter(
        (symbol) => report.cik && finder.recordsOf(symbol).some(({ cik = report.cik }) => cik !== report.cik),
      );
      if (strangers.length > 0)
        result.warnings.push(
          `${file}: ${listText(strangers)} is today the ticker of another SEC filer. Unless that is the same company reorganised, change the report's ticker or leave it out.`,
        );
      if (listed.length > 0 && report.business === undefined)
        result.warnings.push(
          `${file}: no business section was found, so it adds nothing to keyword ranking. An amendment often has none. To add one, paste it under Company texts.`,
        );
    };
  },
};
