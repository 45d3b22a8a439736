import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { clearDatabase, dataIn, editData, openTab, put, restore, undo } from './stores';
import { calculateIndex } from '../../../src/engine/index/calculation/calculateIndex';
import { buildMarket } from '../../../src/engine/data/market/buildMarket';
import { newPortfolio } from '../../../src/engine/portfolio/account/portfolio';
import { DEFAULT_RULES } from '../../../src/engine/portfolio/account/tradeRules';
import { parseRuleBookJson } from '../../../src/engine/rules/parseRuleBook';
import { preset, PRESET_IDS } from '../../../src/engine/rules/presets';
import { RULE_BOOK_VERSION } from '../../../src/engine/rules/ruleBook';
import { readBackup } from '../../../src/store/backup/readBackup';
import { writeBackup } from '../../../src/store/backup/writeBackup';
import { TABLES } from '../../../src/store/library';
import { DATA_VERSION } from '../../../src/store/migrations';
import { checkRecord } from '../../../src/store/records';
import { removal } from '../../../src/store/references';
import { levelsOf, smallBook, smallData } from '../support/smallMarket';
import { dumpDatabase, loadDatabase } from './databaseDump';

const PASSPHRASE = 'a fixture passphrase';
const fixture = (name) => `test/fixtures/versions/${name}`;
const upTo = (version) => Array.from({ length: version }, (_, k) => k + 1);

// Half in each stock. A gains 20% and then splits; B, in euros, holds its price while the euro gains 10%.
const data = smallData({
  closes: { A: [10, 12, 6], B: [50, 50, 50] },
  securities: { B: { currency: 'EUR', domicile: 'DE' } },
  actions: [{ on: 2, symbol: 'A', type: 'split', ratio: 2 }],
  facts: [{ symbol: 'A', shares_outstanding: 1000 }],
  fx: { EUR: [1, 1, 1.1] },
  withholding: new Map([['DE', 0.2]]),
  texts: [{ symbol: 'A', title: 'Report', text: 'Cloud software' }],
});
const book = smallBook({ base: { value: 100 } });
const LEVELS = [100, 110, 115];

const fundHoldings = [{ day: 19_724, fund: 'FUND', symbol: 'A', weight: 1 }];

/** Records with the fields that version 2 added. */
const SINCE_2 = {
  indices: {
    id: 'model',
    dataSetId: 'market',
    book,
    model: {
      holdings: [
        { kind: 'index', indexId: 'index', weight: 0.5 },
        { kind: 'security', symbol: 'A', standIn: 'B', weight: 0.4 },
        { kind: 'cash', weight: 0.1 },
      ],
      rebalance: 'band',
      band: 0.03,
    },
    benchmark: [{ kind: 'security', symbol: 'B', weight: 1 }],
    advisoryFee: 0.01,
  },
  scenarios: {
    id: 'stocks',
    indexId: 'model',
    name: 'Stocks fall',
    overlay: { shocks: [{ target: { kind: 'class', name: 'stocks' }, change: -0.3 }] },
  },
  portfolios: {
    ...newPortfolio('second', 'Second account', { holdings: [], cash: '5' }, 19_726),
    holdings: [{ symbol: 'B', kind: 'security', quantity: '2', lots: [{ quantity: '2', acquired: 19_000 }] }],
    rules: {
      ...DEFAULT_RULES,
      aim: 'tracking',
      harvest: true,
      replacements: [{ symbol: 'A', replacement: 'B' }],
    },
    household: 'Sample household',
    assetClasses: [{ symbol: 'B', assetClass: 'bonds' }],
    expenseRatios: [{ symbol: 'B', ratio: 0.002 }],
    meeting: { preparedFor: 'Sample client', words: 'As discussed.', omitted: ['costs'], benchmark: 'A' },
  },
};

async function fill(store) {
  await editData(store, () => ({ ...data, fundHoldings }));
  await put(store, 'indices', { id: 'index', dataSetId: 'market', book });
  for (const id of PRESET_IDS) await put(store, 'indices', { id, dataSetId: 'market', book: preset(id) });
  const overlay = { cap: 0.6, shocks: [{ target: { kind: 'market' }, change: -0.2 }] };
  await put(store, 'scenarios', { id: 'scenario', indexId: 'index', name: 'Fall', overlay });
  const holdings = [
    { symbol: 'A', kind: 'security', quantity: '10.5', lots: [{ quantity: '10.5', cost: '50' }] },
  ];
  await put(store, 'portfolios', {
    ...newPortfolio('account', 'Sample account', { holdings, cash: '12.34' }, 19_726),
    dataSetId: 'market',
    target: [{ kind: 'index', share: 1, indexId: 'index' }],
  });
  await put(store, 'layouts', { id: 'date|close', choices: { dateOrder: 'dmy' } });
  await put(store, 'settings', { id: 'settings', firmName: 'Sample firm', withholding: { US: 0.15 } });
  for (const [table, record] of Object.entries(SINCE_2)) await put(store, table, record);
}

async function expectIntact(store, version = 1) {
  const { library } = store;
  for (const table of TABLES) for (const record of library[table]) checkRecord(table, record);
  const stored = library.indices.find(({ id }) => id === 'index').book;
  expect(levelsOf(calculateIndex(buildMarket(await dataIn(store)), stored))).toEqual(LEVELS);
  expect((await dataIn(store)).fundHoldings).toEqual(version > 1 ? fundHoldings : []);
  if (version > 1)
    for (const [table, record] of Object.entries(SINCE_2)) expect(library[table]).toContainEqual(record);
  expect(library.scenarios[0].overlay.cap).toBe(0.6);
  expect(library.portfolios[0]).toMatchObject({ cash: '12.34', holdings: [{ quantity: '10.5' }] });
  expect(library).toMatchObject({
    layouts: [{ choices: { dateOrder: 'dmy' } }],
    settings: [{ firmName: 'Sample firm' }],
  });
}

beforeEach(clearDatabase);

test('the current versions have their fixtures (WRITE_FIXTURES=1 writes any that are missing)', async () => {
  const store = await openTab();
  await fill(store);
  const backup = async (passphrase) => {
    const file = await writeBackup(store.library, async (id) => (await store.readParts([id]))[0], {
      passphrase,
    });
    return new Uint8Array(await file.arrayBuffer());
  };
  const makers = {
    [`database-${DATA_VERSION}.json`]: dumpDatabase,
    [`backup-${DATA_VERSION}.indexwright`]: backup,
    [`backup-${DATA_VERSION}-locked.indexwright`]: () => backup(PASSPHRASE),
    [`rule-book-${RULE_BOOK_VERSION}.json`]: () => JSON.stringify(book, null, 2),
  };
  for (const [name, make] of Object.entries(makers)) {
    if (process.env.WRITE_FIXTURES && !existsSync(fixture(name))) writeFileSync(fixture(name), await make());
    expect(existsSync(fixture(name)), name).toBe(true);
  }
});

/** The records of a version's fixtures, which its database and its backups share. */
function recordsOf(version) {
  const { stores } = JSON.parse(readFileSync(fixture(`database-${version}.json`), 'utf8'));
  return Object.fromEntries(TABLES.map((table) => [table, stores.find(({ name }) => name === table).values]));
}

test.each(upTo(DATA_VERSION))(
  'a database of version %i opens whole, and takes an edit and its undo',
  async (version) => {
    await loadDatabase(readFileSync(fixture(`database-${version}.json`), 'utf8'));
    const store = await openTab();
    await store.sweep();
    await expectIntact(store, version);
    await undo(store, await store.commit(removal(store.library, 'dataSets', 'market')));
    expect((await openTab()).library).toEqual(recordsOf(version));
  },
);

test.each(
  upTo(DATA_VERSION).flatMap((version) => [
    [version, ''],
    [version, '-locked'],
  ]),
)('backup-%i%s restores whole', async (version, locked) => {
  const store = await openTab();
  const file = new Blob([readFileSync(fixture(`backup-${version}${locked}.indexwright`))]);
  await restore(store, await readBackup(file, PASSPHRASE), false);
  await expectIntact(store, version);
  // Market data is stored under fresh ids.
  expect({ ...store.library, dataSets: [] }).toEqual({ ...recordsOf(version), dataSets: [] });
});

test.each(upTo(RULE_BOOK_VERSION))('a rule book of version %i gives the same levels', (version) => {
  const released = parseRuleBookJson(readFileSync(fixture(`rule-book-${version}.json`), 'utf8'));
  expect(levelsOf(calculateIndex(buildMarket(data), released))).toEqual(LEVELS);
});

test('a later version migrates the database once, and this one then refuses it, also in an open tab', async () => {
  await loadDatabase(readFileSync(fixture('database-1.json'), 'utf8'));
  const olderTab = await openTab();

  const mark = (library) => ({
    ...library,
    scenarios: library.scenarios.map((s) => ({ ...s, name: `${s.name}!` })),
  });
  vi.resetModules();
  vi.doMock('../../../src/store/migrations', async (original) => ({
    MIGRATIONS: [...(await original()).MIGRATIONS, mark],
    refuseNewer() {},
  }));
  onTestFinished(() => vi.doUnmock('../../../src/store/migrations'));
  const later = await import('../../../src/store/databaseBackend');
  await later.databaseBackend();
  const laterTab = await openTab({ backend: await later.databaseBackend() });
  await expectIntact(laterTab);
  expect(laterTab.library.scenarios[0].name).toBe('Fall!');

  await expect(openTab()).rejects.toThrow('newer Indexwright');
  await expect(put(olderTab, 'layouts', { id: 'new', choices: {} })).rejects.toThrow('newer Indexwright');
});
