import { InputError } from '../../engine/InputError';
import { checkLimit } from '../limits';
import { cikInName, leftOutFor, readSecJson } from '../sec/readSecJson';
import type { FileFormat, TextFile } from './fileFormat';
import { otherDocument } from './otherDocument';

const SIGNS =
  /"(cik|cik_str|entityName|sicDescription|indexwright)"\s*:|"fields"\s*:\s*\[\s*"cik"|"data"\s*:\s*\[\s*\[\s*\d+\s*,\s*"/;

/** The SEC's company facts, submissions and ticker files. */
export const secJson: FileFormat<TextFile> = {
  accepts: ({ file, head }) => cikInName(file) !== undefined || (/^\s*[[{]/.test(head) && SIGNS.test(head)),
  async read(source, options, result) {
    const { file, texts } = source;
    try {
      let text = '';
      for await (const part of texts)
        checkLimit(file, 'jsonBytes', (text += part).length, "for a company's file");
      if (readSecJson(text, result)) return;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      result.warnings.push(leftOutFor(file, error));
      return;
    }
    await otherDocument.read(source, options, result);
  },
};
