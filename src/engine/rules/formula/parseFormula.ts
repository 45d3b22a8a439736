import * as v from 'valibot';
import { InputError } from '../../InputError';
import { nearest } from '../../text/nearest';
import { MOST_NESTED } from '../measures/composed/measureTree';
import { measureKind, MeasureSchema, type Measure } from '../measures/measure';
import { FUNCTIONS, isWord, type FormulaFunction, type Names, type Parameter } from './functions';

interface Token {
  /** Empty at the end. */
  readonly text: string;
  readonly at: number;
}

/** A fault, with the stretch of the formula that it concerns. */
export class FormulaError extends InputError {
  readonly from: number;
  readonly to: number;

  constructor(message: string, { text, at }: Token) {
    super(message);
    this.from = at;
    this.to = at + text.length;
  }
}

const TOKEN = /(\d+\.?\d*|\.\d+)(e[+-]?\d+)?%?|[a-z_]\w*|"(\\["\\]|[^"\\])*"|\S/giu;
const SIGNS: Readonly<Record<string, string>> = { '−': '-', '–': '-', '×': '*', '÷': '/' };

const isNumber = (text: string): boolean => /^\.?\d/.test(text);
const isQuoted = (text: string): boolean => text.length > 1 && text.startsWith('"');

class Parser {
  private readonly tokens: Token[];
  private position = 0;
  private depth = 0;

  constructor(
    formula: string,
    private readonly names: Names,
  ) {
    const found = Array.from(formula.matchAll(TOKEN), ({ 0: text, index: at }) => ({
      text: text.length === 1 ? (SIGNS[text] ?? text) : text,
      at,
    }));
    this.tokens = [...found, { text: '', at: formula.length }];
  }

  whole(): Measure {
    const measure = this.sum();
    if (this.next.text !== '') this.expected('+, -, * or /');
    return measure;
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private take(text: string): boolean {
    if (this.next.text !== text) return false;
    this.position++;
    return true;
  }

  private expected(what: string): never {
    const { text } = this.next;
    throw new FormulaError(
      text === '' ? `The formula ends where it needs ${what}.` : `Expected ${what}, not “${text}”.`,
      this.next,
    );
  }

  private sum(): Measure {
    if (++this.depth > MOST_NESTED)
      throw new FormulaError(`Measures may nest at most ${MOST_NESTED} deep.`, this.next);
    const terms: { measure: Measure; weight: number }[] = [];
    for (let sign = this.take('-') ? -1 : 1; sign !== 0; sign = this.take('+') ? 1 : this.take('-') ? -1 : 0)
      terms.push({ measure: this.product(), weight: sign });
    this.depth--;
    const [{ measure, weight }] = terms;
    if (terms.length === 1 && measure.kind === 'constant')
      return { ...measure, value: weight * measure.value };
    if (terms.length === 1 && weight === 1) return measure;
    // A number in front of a term is its weight.
    return {
      kind: 'sum',
      terms: terms.map((term) => {
        const factors = term.measure.kind === 'product' ? term.measure.of : [];
        return factors.length === 2 && factors[0].kind === 'constant'
          ? { measure: factors[1], weight: term.weight * factors[0].value }
          : term;
      }),
    };
  }

  private product(): Measure {
    let measure = this.atom();
    for (let steps = 1; this.next.text === '*' || this.next.text === '/'; steps++) {
      if (steps > MOST_NESTED)
        throw new FormulaError(`Measures may nest at most ${MOST_NESTED} deep.`, this.next);
      if (this.take('/')) measure = { kind: 'ratio', measure, over: this.atom() };
      else if (this.take('*'))
        measure = {
          kind: 'product',
          of: [...(steps > 1 && measure.kind === 'product' ? measure.of : [measure]), this.atom()],
        };
    }
    return measure;
  }

  private number(): number {
    const sign = this.take('-') ? -1 : 1;
    const token = this.next;
    if (!isNumber(token.text)) this.expected('a number');
    const value = token.text.endsWith('%')
      ? Number((parseFloat(token.text) / 100).toPrecision(15))
      : Number(token.text);
    if (!Number.isFinite(value)) throw new FormulaError('This number is too large.', token);
    this.position++;
    return sign * value;
  }

  private word(): string {
    const { text } = this.next;
    if (!isWord(text) && !isQuoted(text)) this.expected('a name');
    this.position++;
    return isQuoted(text) ? text.slice(1, -1).replace(/\\(.)/g, '$1') : text;
  }

  private atom(): Measure {
    const token = this.next;
    if (token.text === '-' && !isNumber(this.tokens[this.position + 1].text))
      throw new FormulaError('Put brackets around a minus and what it negates.', token);
    if (isNumber(token.text) || token.text === '-') return { kind: 'constant', value: this.number() };
    if (this.take('(')) {
      const inside = this.sum();
      return this.take(')') ? inside : this.expected('a closing bracket');
    }
    if (!isWord(token.text)) this.expected('a measure or a number');
    const name = this.word();
    const known = FUNCTIONS.get(name.toLowerCase());
    if (known) return this.call(known, token);
    const { measures, facts } = this.names;
    if (measures.includes(name)) return { kind: 'named', name };
    if (facts.includes(name)) return { kind: 'fact', name };
    const meant = /return|perform/i.test(name)
      ? 'momentum'
      : nearest(name, [...FUNCTIONS.keys(), ...measures, ...facts]);
    throw new FormulaError(
      `There is no measure or fact “${name}”.${meant ? ` The nearest is ${meant}.` : ''}`,
      token,
    );
  }

  private argument({ type }: Parameter): unknown {
    return type === 'number' ? this.number() : type === 'word' ? this.word() : this.sum();
  }

  private call({ kind, parameters, example }: FormulaFunction, token: Token): Measure {
    const given: Record<string, unknown> = { kind };
    const places = new Map<string, Token>();
    if (this.take('(') && !this.take(')')) {
      let position = 0;
      do {
        const after = this.tokens[this.position + 1]?.text;
        const isPastRequired = parameters.every(({ key, isOptional }) => isOptional || key in given);
        const named =
          isPastRequired && after !== ',' && after !== ')'
            ? parameters.find(({ name }) => name === this.next.text)
            : undefined;
        const parameter = named ?? parameters.at(parameters.at(0)?.type === 'list' ? 0 : position++);
        if (!parameter || (parameter.type !== 'list' && parameter.key in given))
          throw new FormulaError(`This is one argument too many. An example: ${example}.`, this.next);
        if (named) this.position++;
        places.set(parameter.key, this.next);
        const value = this.argument(parameter);
        given[parameter.key] =
          parameter.type === 'list' ? [...((given[parameter.key] ?? []) as unknown[]), value] : value;
      } while (this.take(','));
      if (!this.take(')')) this.expected('a comma or a closing bracket');
    }
    if (parameters.some(({ key, isOptional }) => !isOptional && !(key in given)))
      throw new FormulaError(`“${token.text}” needs more in brackets, as in ${example}.`, token);
    const parsed = v.safeParse(MeasureSchema, given, {
      message: ({ expected }) => `must be ${expected?.replace(/[()]/g, '').replaceAll('|', 'or')}`,
    });
    const fault = parsed.success
      ? measureKind(parsed.output).faults?.(parsed.output).find(Boolean)
      : [v.getDotPath(parsed.issues[0]) ?? '', parsed.issues[0].message];
    if (fault) throw new FormulaError(`This ${fault[1]}.`, places.get(fault[0]) ?? token);
    return parsed.output as Measure;
  }
}

/** Reads a formula as a measure. Nothing in it is ever run. */
export function parseFormula(formula: string, names: Names): Measure {
  return new Parser(formula, names).whole();
}
