import type { Expectation, ProjectionPlan } from '../../portfolio/account/meeting';

type Expected = ProjectionPlan['expected'];
type AssetClass = keyof Expected;

/** Round long-run planning figures. No data set's own past is taken for the future. */
export const USUAL_EXPECTED: Expected = {
  stocks: { return: 0.075, volatility: 0.16 },
  bonds: { return: 0.04, volatility: 0.06 },
  cash: { return: 0.03, volatility: 0.01 },
  other: { return: 0.05, volatility: 0.15 },
};

const CLASSES = Object.keys(USUAL_EXPECTED) as AssetClass[];

/** Pairs that are not listed move independently. */
const CORRELATIONS: readonly (readonly [AssetClass, AssetClass, number])[] = [
  ['stocks', 'bonds', 0.15],
  ['stocks', 'other', 0.6],
  ['bonds', 'other', 0.15],
];

/** What a projection needs to know of a mix. */
export interface Exposure {
  /** Summing to 1. */
  readonly classes: Readonly<Record<AssetClass, number>>;
  /** As measured over a year or more. */
  readonly pastVolatility?: number;
}

function volatilityOf(classes: Exposure['classes'], expected: Expected): number {
  const risk = (name: AssetClass): number => classes[name] * expected[name].volatility;
  const own = CLASSES.reduce((sum, name) => sum + risk(name) ** 2, 0);
  return Math.sqrt(CORRELATIONS.reduce((sum, [a, b, rho]) => sum + 2 * rho * risk(a) * risk(b), own));
}

/**
 * A mix's return and volatility from those of its asset classes. Three stocks are riskier than their class, so the
 * volatility is raised by as much as the mix has swung more than its classes usually do. A calm past lowers nothing.
 */
export function expectationOf({ classes, pastVolatility = 0 }: Exposure, expected: Expected): Expectation {
  const usual = volatilityOf(classes, USUAL_EXPECTED);
  return {
    return: CLASSES.reduce((sum, name) => sum + classes[name] * expected[name].return, 0),
    volatility: volatilityOf(classes, expected) * Math.max(1, usual > 0 ? pastVolatility / usual : 1),
  };
}
