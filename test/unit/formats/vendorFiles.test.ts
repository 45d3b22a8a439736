import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { isoDate } from '../../../src/engine/calendar/day';
import { symbolMatcher } from '../../../src/engine/data/dataset/symbolKey';
import { readSources } from '../../../src/formats/readSources';
import { basisOf } from './read';

const FOLDER = resolve('../shared/vendor-files');
const present = existsSync(FOLDER);
if (!present) console.warn(`Skipping the vendors' files: there is no ${FOLDER}.`);
const files = present ? JSON.parse(readFileSync(`${FOLDER}/expected.json`, 'utf8')).files : {};

// Neither these files nor their names spell the ticker as it is expected.
const CHOICES = { 'HistoricalQuotes.csv': { symbol: 'AAPL' }, 'IBEX35_es.csv': { symbol: 'IBEX 35' } };
const FAULTS = { inconsistent: /missed that split/, 'inconsistent units': /unit may flip/ };

const sumOf = (values) => [...values].reduce((sum, value) => sum + value, 0);

function expectSeries(days, values, expected) {
  expect(values).toHaveLength(expected.values);
  expect([isoDate(days[0]), isoDate(days.at(-1))]).toEqual([expected.first.date, expected.last.date]);
  expect(values[0]).toBeCloseTo(expected.first.value, 9);
  expect(values.at(-1)).toBeCloseTo(expected.last.value, 9);
  expect(sumOf(values)).toBeCloseTo(expected.sum, 5);
}

const actionsOf = (data, type) =>
  data.actions.filter((action) => action.type === type).sort((a, b) => a.day - b.day);
const dated = (actions) => actions.map(({ day, amount, ratio }) => [isoDate(day), amount ?? ratio]);

function expectBasis(basis, words) {
  if (/^fully adjusted/.test(words)) expect(basis).toBe('total_return');
  else if (/^(Close )?split-adjusted/.test(words)) expect(basis).toBe('split_adjusted');
  else if (/^(close )?raw/.test(words)) expect(basis).toBe('traded');
  else expect(basis).not.toBe('total_return');
}

function listedActions(type) {
  return ({ data }, expected, { close_adjustment }) => {
    const actions = actionsOf(data, type);
    expectSeries(
      actions.map(({ day }) => day),
      actions.map(({ amount, ratio }) => amount ?? ratio),
      expected,
    );
    expect(new Set(actions.map(({ symbol }) => symbol))).toEqual(new Set([expected.symbol]));
    expect(actions[0].amountBasis).toBe(close_adjustment && 'split_adjusted');
  };
}

const CHECKS = {
  prices({ data, previews, warnings }, expected, { close_adjustment }) {
    expect([...data.prices.keys()]).toEqual([expected.symbol]);
    const { days, closes, volumes } = data.prices.get(expected.symbol);
    expectSeries(days, closes, expected);
    expect(previews[0].columns.find(({ role }) => role === 'close').label).toContain(expected.column);
    expectBasis(basisOf(data, expected.symbol), close_adjustment);
    if (expected.last_volume) expect(volumes.at(-1)).toBe(expected.last_volume);
    if (expected.splits) expect(dated(actionsOf(data, 'split'))).toEqual(expected.splits);
    if (expected.dividends) expect(dated(actionsOf(data, 'dividend'))).toEqual(expected.dividends);
    else if (expected.adjusted) {
      // The derived dividends must give back the vendor's own adjustment over the whole file.
      const kept = data.actions.map(({ day, amount }) => 1 - amount / closes[days.indexOf(day) - 1]);
      const { first, last } = expected.adjusted;
      const factor = first.value / closes[0] / (last.value / closes.at(-1));
      expect(kept.reduce((product, each) => product * each, 1)).toBeCloseTo(factor, 5);
    }
    const faults = warnings.filter((warning) => Object.values(FAULTS).some((fault) => fault.test(warning)));
    expect(faults).toEqual(
      close_adjustment in FAULTS ? [expect.stringMatching(FAULTS[close_adjustment])] : [],
    );
  },
  dividends: listedActions('dividend'),
  splits: listedActions('split'),
  wide({ data }, expected, { close_adjustment }) {
    expect(data.prices.size).toBe(expected.columns);
    for (const [symbol, series] of Object.entries(expected.series)) {
      expectSeries(data.prices.get(symbol).days, data.prices.get(symbol).closes, series);
      expectBasis(basisOf(data, symbol), close_adjustment);
    }
  },
  fx: ({ data }, expected) => expectSeries(data.fx.get('EUR').days, data.fx.get('EUR').values, expected),
  fx_wide({ data }, expected) {
    expect(data.fx.size).toBe(expected.columns - expected.empty_columns.length);
    const euro = data.fx.get('EUR');
    for (const [code, series] of Object.entries(expected.series)) {
      const { days, values } = code === 'USD' ? euro : data.fx.get(code);
      const perEuro = values.map((usd, at) =>
        code === 'USD' ? usd : euro.values[euro.days.indexOf(days[at])] / usd,
      );
      expectSeries(days, perEuro, series);
    }
  },
  rate({ data }, expected) {
    const { days, values } = data.rates.get(expected.symbol);
    expectSeries(
      days,
      values.map((rate) => 100 * rate),
      expected,
    );
  },
  security_list({ data }, expected) {
    const symbols = data.securities.map(({ symbol }) => symbol);
    expect([symbols.length, symbols[0], symbols.at(-1)]).toEqual([
      expected.rows,
      expected.first_symbol,
      expected.last_symbol,
    ]);
    expect(data.facts.filter(({ values }) => values.market_cap)).toHaveLength(
      expected.rows - expected.market_cap_blank_or_zero,
    );
    const { values } = data.facts.find(({ symbol }) => symbol === expected.sample.symbol);
    expect([values.snapshot_price, values.market_cap]).toEqual([
      expected.sample.price,
      expected.sample.market_cap_usd,
    ]);
    expect((values.shares_outstanding * values.snapshot_price) / values.market_cap).toBeCloseTo(1, 8);
  },
  etf_holdings({ statements: [{ source, asOf, lines }] }, expected) {
    const securities = lines.filter(({ kind }) => kind === 'security');
    expect([source, isoDate(asOf), lines.length, securities.length]).toEqual([
      'fund',
      expected.as_of,
      expected.rows,
      expected.securities,
    ]);
    const symbol = symbolMatcher(securities.map((line) => line.symbol))(expected.sample.symbol);
    const sample = securities.find((line) => line.symbol === symbol);
    expect(Number(sample.quantity)).toBe(expected.sample.quantity);
    expect(100 * sample.weight).toBeCloseTo(expected.sample.weight_pct, 9);
    expect(100 * sumOf(lines.map(({ weight = 0 }) => weight))).toBeCloseTo(
      expected.weight_sum_pct_all_rows,
      5,
    );
  },
  positions({ statements: [{ source, lines }] }, expected) {
    const holdings = lines
      .filter(({ kind }) => kind !== 'cash')
      .map(({ account = null, symbol, quantity, kind, currency }) => ({
        account,
        symbol,
        quantity: Number(quantity),
        type: currency ? `${kind} ${currency}` : kind,
      }));
    expect([source, holdings]).toEqual(['broker', expected.holdings]);
    expect(sumOf(lines.filter(({ kind }) => kind === 'cash').map(({ value }) => Number(value)))).toBe(
      expected.cash ?? 0,
    );
  },
};

describe.skipIf(!present)("vendors' files", () => {
  it.each(present ? Object.keys(files) : ['none'])('reads %s', async (name) => {
    const content = readFileSync(`${FOLDER}/${name}`);
    const reading = await readSources([{ name, content }], { choices: CHOICES });
    CHECKS[files[name].reading.kind](reading, files[name].reading, files[name]);
  });
});
