import { FUNCTIONS, isWord, type Names } from './functions';

export interface Completion {
  readonly label: string;
  /** The whole formula once it is taken, and where the caret then stands. */
  readonly formula: string;
  readonly caret: number;
}

const MOST = 6;

/** The ways to finish the word that ends at the caret. */
export function completionsAt(formula: string, caret: number, { measures, facts }: Names): Completion[] {
  const begun = /(?<!\w)[a-z_]\w*$/i.exec(formula.slice(0, caret))?.[0] ?? '';
  if (begun === '' || /^[\w(]/.test(formula.slice(caret))) return [];
  const before = formula.slice(0, caret - begun.length);
  const words = [
    ...[...FUNCTIONS].map(([name, { example, parameters }]) => ({
      text: parameters.length > 0 ? `${name}(` : name,
      label: example,
    })),
    ...[...measures, ...facts]
      .filter((name) => isWord(name) && !FUNCTIONS.has(name))
      .map((name) => ({ text: name, label: name })),
  ];
  if (words.some(({ text }) => text === begun)) return [];
  return words
    .filter(({ text }) => text.toLowerCase().startsWith(begun.toLowerCase()))
    .slice(0, MOST)
    .map(({ text, label }) => ({
      label,
      formula: before + text + formula.slice(caret),
      caret: before.length + text.length,
    }));
}
