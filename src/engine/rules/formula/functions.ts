import type { Measure } from '../measures/measure';

/** An argument is given by its position, or after its name: `skip 1`. */
export interface Parameter {
  readonly name: string;
  /** The measure's entry that it sets. */
  readonly key: string;
  /** A `list` takes all of the arguments. */
  readonly type: 'measure' | 'list' | 'number' | 'word';
  readonly isOptional: boolean;
}

export interface FormulaFunction {
  readonly kind: Measure['kind'];
  readonly parameters: readonly Parameter[];
  readonly example: string;
}

/** Each parameter is written `key:type`, with `?` if it is optional. */
function define(
  kind: Measure['kind'],
  example: string,
  ...specs: `${string}:${Parameter['type']}${'' | '?'}`[]
): [string, FormulaFunction] {
  const parameters = specs.map((spec) => {
    const [key, type] = spec.split(/[:?]/);
    return {
      key,
      name: key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
      type: type as Parameter['type'],
      isOptional: spec.endsWith('?'),
    };
  });
  return [example.split('(')[0], { kind, parameters, example }];
}

/** By name. One that needs no argument needs no brackets. */
export const FUNCTIONS: ReadonlyMap<string, FormulaFunction> = new Map([
  define('market_cap', 'market_cap'),
  define('float_cap', 'float_cap'),
  define('price', 'price'),
  define('yield', 'yield'),
  define('momentum', 'momentum(12, skip 1)', 'months:number', 'skip:number?', 'returns:word?'),
  define('volatility', 'volatility(12, returns price)', 'months:number', 'skip:number?', 'returns:word?'),
  define('beta', 'beta(12)', 'months:number'),
  define('adtv', 'adtv(3)', 'months:number'),
  define('traded', 'traded(3)', 'months:number'),
  define('dividends', 'dividends(0, 12)', 'from:number', 'to:number'),
  define('dividend_years', 'dividend_years(raised)', 'record:word'),
  define('theme_score', 'theme_score'),
  define('fund_weight', 'fund_weight("SPY")', 'fund:word?'),
  define(
    'z_score',
    'z(yield, within sector)',
    'measure:measure',
    'within:word?',
    'low:number?',
    'high:number?',
  ),
  define(
    'rank',
    'rank(beta(12), order lowest)',
    'measure:measure',
    'order:word?',
    'within:word?',
    'bestUnless:measure?',
    'worstUnless:measure?',
  ),
  define('share', 'share(float_cap)', 'measure:measure', 'within:word?'),
  define('issuer_total', 'issuer_total(market_cap)', 'measure:measure'),
  define('clip', 'clip(z(yield), -3, 3)', 'measure:measure', 'min:number?', 'max:number?'),
  define('positive_score', 'positive_score(z(yield))', 'measure:measure'),
  define('first_known', 'first_known(float_cap, 0)', 'of:list'),
  define('mean_known', 'mean_known(z(yield), z(beta(12)))', 'of:list'),
  define('at_selection', 'at_selection(yield)', 'measure:measure'),
  define('fact', 'fact(debt, missing 0)', 'name:word', 'missing:number?'),
  define('named', 'named(quality)', 'name:word'),
]);

/** The bare words that a formula may use, beside the functions. */
export interface Names {
  readonly measures: readonly string[];
  readonly facts: readonly string[];
}

export const isWord = (text: string): boolean => /^[a-z_]\w*$/i.test(text);
