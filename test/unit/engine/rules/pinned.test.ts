import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { demoMarket } from '../../../../src/demo/demoMarket';
import { buildMarket } from '../../../../src/engine/data/market/buildMarket';
import { calculateIndex } from '../../../../src/engine/index/calculation/calculateIndex';
import { longestWindow } from '../../../../src/engine/rules/longestWindow';
import { needsOf } from '../../../../src/engine/rules/needsOf';
import { ledgerOf } from '../../../../src/engine/index/results/ledgerOf';
import {
  decisionsTable,
  ledgerTable,
  levelsTable,
  reviewsTable,
} from '../../../../src/engine/index/results/resultTables';
import { cappingRoundsOf } from '../../../../src/engine/index/review/cappingRoundsOf';
import { screenChecker } from '../../../../src/engine/index/review/decisionsOf';
import { funnelOf } from '../../../../src/engine/index/review/funnelOf';
import { describeRuleBook } from '../../../../src/engine/rules/describeRuleBook';
import { parseRuleBook } from '../../../../src/engine/rules/parseRuleBook';
import { preset } from '../../../../src/engine/rules/presets';
import { changeRules } from '../../../../src/engine/scenario/changeRules';
import { rulesToRemove } from '../../../../src/engine/scenario/rulesToRemove';
import { withSetting } from '../../../../src/engine/scenario/setting';
import { settingsOf } from '../../../../src/engine/scenario/settingsOf';
import everyKind from '../../../fixtures/pinned/every-kind.json';

// All that follows from a rule book, on record. After a change that is meant, read the difference and run with -u.

const PRESETS = [
  'indxx-cloud',
  'indxx-ecommerce',
  'ise-cloud',
  'solactive-cloud',
  'indxx-superdividend',
  'equal-weight',
  'market-cap',
  'price-weighted',
];
const books = {
  ...Object.fromEntries(PRESETS.map((id) => [id, preset(id)])),
  'every-kind': parseRuleBook(everyKind),
};

/** The demo's companies, each with a rating. */
function pinnedMarket() {
  const demo = demoMarket();
  const securities = demo.securities.filter(({ type }) => type !== 'etf');
  const symbols = new Set(securities.map(({ symbol }) => symbol));
  const ratings = securities.map(({ symbol }) => ({
    day: 0,
    symbol,
    values: { rating: ['AA', 'B', 'BB', 'CCC'][symbol.charCodeAt(2) % 4] },
  }));
  return buildMarket({
    ...demo,
    securities,
    fundHoldings: [],
    prices: new Map([...demo.prices].filter(([symbol]) => symbols.has(symbol))),
    actions: demo.actions.filter(({ symbol }) => symbols.has(symbol)),
    facts: [...demo.facts.filter(({ symbol }) => symbols.has(symbol)), ...ratings],
  });
}

const market = pinnedMarket();

/** Seven digits, so that another version of Node.js gives the same record. */
const text = (value) =>
  JSON.stringify(value, (_, each) => (typeof each === 'number' ? Number(each.toPrecision(7)) : each));
const digest = (value) => createHash('sha256').update(text(value)).digest('hex').slice(0, 16);

function differences(before, after, path = []) {
  if (typeof before !== 'object' || typeof after !== 'object')
    return before === after ? [] : [`${path.join('.')} = ${text(after)}`];
  const keys = [...new Set([...Object.keys(before), ...Object.keys(after)])].sort();
  return keys.flatMap((key) => differences(before[key], after[key], [...path, key]));
}

/** One example of each way in which the lines are worded. */
const wordings = (lines) =>
  [
    ...new Map(lines.map((line) => [line.replace(/\$?-?[\d,.]+[%MBT]?|\b[A-Z]{2,}\b/g, '#'), line])).values(),
  ].sort();

function lookBackOfEach(book) {
  const bare = { ...books['equal-weight'], theme: book.theme };
  return book.screens.map((screen) => longestWindow({ ...bare, screens: [screen] }));
}

test.each(Object.keys(books))('%s', async (id) => {
  const book = books[id];
  const run = calculateIndex(market, book);
  const review = run.reviews.findLast(({ targets }) => targets);
  const checks = market.securities.flatMap(screenChecker(market, book, review));
  const tables = [levelsTable, reviewsTable, decisionsTable, ledgerTable].map((table) => table(run));
  const sections = {
    files: tables.map((table) => `${table.name}.csv: ${table.rows.length} rows, ${digest(table)}`),
    sentences: describeRuleBook(book).flatMap(({ title, sentences }) =>
      sentences.map((line) => `${title}: ${line}`),
    ),
    needs: needsOf(book).map(({ input, uses, screens, weighting, essential }) =>
      text([input, uses, screens, weighting, essential]),
    ),
    'look-back': [text([longestWindow(book), lookBackOfEach(book)])],
    'sliders, by scenario key': settingsOf(run).map(
      ({ id, label, hint, unit, original, stops, off, usual }) => {
        const moved = differences(
          book,
          changeRules(book, withSetting({}, id, usual[0] === original ? usual[1] : usual[0])),
        );
        return text([id, label, hint, unit, original, off, usual, digest(stops), moved]);
      },
    ),
    'removable rules': rulesToRemove(book).map(({ kind, label, book: without }) =>
      text([kind, label, differences(book, without)]),
    ),
    funnel: funnelOf(book, review.verdicts).map(text),
    capping: [digest(Object.entries(cappingRoundsOf(market, review.targets)).sort())],
    checks: [digest(checks), ...wordings(checks.map(({ finding }) => finding))],
    ledger: wordings(ledgerOf(run).map(({ description }) => description)),
  };
  const record = Object.entries(sections).map(([title, lines]) => `# ${title}\n${lines.join('\n')}\n`);
  await expect(record.join('\n')).toMatchFileSnapshot(`../../../fixtures/pinned/${id}.txt`);
});
