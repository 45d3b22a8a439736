/** What each figure means and how it is worked out. docs/analytics.md has the formulas. */
export const DEFINITIONS = {
  totalReturn: 'The change in level from the first close of the period to the last, not annualized.',
  cagr: 'Compound annual growth rate: the steady yearly return that gives the same result, by elapsed calendar time. Not shown for less than a year.',
  volatility:
    'How much returns vary: the standard deviation of the returns from close to close, scaled to a year by how many closes a year has.',
  sharpe:
    'Return per unit of risk: the average return above the risk-free rate, divided by volatility, both annualized. Not shown for less than a year.',
  sortino:
    'Like the Sharpe ratio, but only returns below the risk-free rate count as risk. Not shown for less than a year.',
  riskFree:
    'What cash would have earned in a year. Left blank, it is the average of the shortest interest rate in the data set, or 2% without them. It holds for every index.',
  maxDrawdown: 'The deepest fall from a high to a later low within the period, the first close included.',
  beta: 'How far the index moved when the benchmark moved. At 1 it moved in step; at 0.5, half as much.',
  correlation:
    'How closely returns followed the benchmark’s, from 1 (always together) to −1 (always opposite).',
  alpha:
    'The average yearly return above the risk-free rate that beta does not explain. Not shown for less than a year.',
  upCapture:
    'In the whole months in which the benchmark rose, the index’s compound average return as a share of the benchmark’s. Higher is better.',
  downCapture:
    'In the whole months in which the benchmark fell, the index’s compound average return as a share of the benchmark’s. Lower is better.',
  growth:
    'What a sum put in at the first close of the period became, before any fees or trading costs that are not named.',
  trailing:
    'Returns over spans that end on the last day shown. Those of more than a year are yearly rates. A span longer than the history is left blank.',
  calendar:
    'From the last close of one year or month to the last close of the next. One that the period cuts short is not annualized.',
  drawdown:
    'How far the level stood below its highest so far. A fall has recovered on the first close back at that high.',
  rolling: 'For each day, the yearly return of someone who had bought that many years earlier.',
  income:
    'The ordinary dividends, before tax, on a sum put in at the start of the period, with each dividend paid out rather than reinvested.',
  dividendYield:
    'The holdings’ ordinary dividends of the last twelve months, divided by their value. Not shown without a year of dividend data.',
  contribution:
    'Each day’s gain or loss on a holding, in index points, summed and divided by the starting level. The parts add up to the return with nothing left over.',
  annualTurnover:
    'The one-way turnover of all reviews, divided by the years elapsed. At 50%, half the index is replaced in a year. Not shown for less than a year.',
  count: 'The number of securities held after the day’s close.',
  largest: 'The weight of the largest holding. It can drift above a cap between reviews.',
  topTen: 'The combined weight of the ten largest holdings.',
  effectiveCount:
    'How many equally weighted holdings would be as concentrated: one divided by the sum of the squared weights.',
  groupWeights:
    'Weights at each month’s end. Every company counts under its present sector and country of domicile.',
  expenseRatio:
    'What a fund charges a year, which is already taken out of its prices. Built-in figures are approximate and from 2022 to 2025: check the prospectus, and type over them.',
  riskShare:
    'How much of the whole’s ups and downs comes from each holding: its weight times its covariance with the whole, over the whole’s variance. The shares add up to 100%.',
  correlations:
    'How closely two holdings’ returns moved together, from 1 (always together) to −1 (always opposite). Low figures are what diversifies.',
  overlap:
    'The part that two portfolios have in common: for each security that both hold, the smaller of its two weights, summed.',
} as const;
