import type { Measure } from '../measures/measure';
import { valueAt } from '../paths';
import { FUNCTIONS, isWord, type Names, type Parameter } from './functions';

/** The formula that `parseFormula` reads as this measure. */
export function formulaOf(measure: Measure, named: Names['measures'] = []): string {
  const write = (part: Measure, ...bracketed: Measure['kind'][]): string =>
    bracketed.includes(part.kind) ? `(${formulaOf(part, named)})` : formulaOf(part, named);
  const factor = (part: Measure): string => write(part, 'sum', 'score', 'product', 'ratio');
  const isBare = (name: string): boolean => isWord(name) && !FUNCTIONS.has(name.toLowerCase());
  switch (measure.kind) {
    case 'constant':
      return String(measure.value);
    case 'sum':
      return measure.terms
        .map(({ measure: term, weight }, k) => {
          const sign = weight < 0 ? (k === 0 ? '-' : ' - ') : k === 0 ? '' : ' + ';
          return (
            sign +
            (Math.abs(weight) === 1 ? write(term, 'sum', 'score') : `${Math.abs(weight)} * ${factor(term)}`)
          );
        })
        .join('');
    case 'score':
      return write({
        kind: 'sum',
        terms: measure.terms.map(({ fact, points }) => ({
          measure: { kind: 'fact', name: fact, missing: 0 },
          weight: points,
        })),
      });
    case 'product':
      return measure.of.map(factor).join(' * ');
    case 'ratio':
      return `${factor(measure.measure)} / ${factor(measure.over)}`;
    case 'named':
      if (isBare(measure.name)) return measure.name;
      break;
    case 'fact':
      if (measure.missing === undefined && isBare(measure.name) && !named.includes(measure.name))
        return measure.name;
  }
  const argument = ({ key, name, type, isOptional }: Parameter): string[] => {
    const value = valueAt(measure, key);
    if (value === undefined) return [];
    if (type === 'list') return (value as Measure[]).map((part) => write(part));
    const text =
      type === 'measure'
        ? write(value as Measure)
        : type === 'word' && !isWord(String(value))
          ? JSON.stringify(value)
          : String(value);
    return [isOptional ? `${name} ${text}` : text];
  };
  const [name, { parameters }] = [...FUNCTIONS].filter(([, { kind }]) => kind === measure.kind)[0];
  const all = parameters.flatMap(argument);
  return all.length > 0 ? `${name}(${all.join(', ')})` : name;
}
