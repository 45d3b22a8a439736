import { choicesOfFile } from '../tables/describeTable';
import { stemOf, symbolInName } from '../tables/symbolInName';
import { companyText, isProse } from '../text/companyText';
import type { FileFormat, TextFile } from './fileFormat';

/** Writing about a company, in a file named after its ticker. */
export const companyProse: FileFormat<TextFile> = {
  accepts: ({ file, head }) => isProse(file, head),
  async read({ file, texts }, options, result) {
    const own = choicesOfFile(file, options);
    const symbol = own.symbol ?? symbolInName(stemOf(file));
    if (!symbol)
      result.warnings.push(`${file} is left out: it is not a table, nor a text named after a ticker.`);
    else if ((own.kind ?? options.defaults?.kind) !== 'skip')
      result.text = await companyText(file, symbol, texts);
  },
};
