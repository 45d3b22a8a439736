import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clearDatabase, dataIn, openTab } from './stores';
import { EMPTY_MARKET_DATA } from '../../../src/engine/data/market/marketData';
import { InputError } from '../../../src/engine/InputError';
import { newPortfolio } from '../../../src/engine/portfolio/account/portfolio';
import { readBackup } from '../../../src/store/backup/readBackup';
import { planRestore, restore } from '../../../src/store/backup/restore';
import { writeBackup } from '../../../src/store/backup/writeBackup';
import { databaseBackend } from '../../../src/store/databaseBackend';
import { findRecord } from '../../../src/store/library';
import { planUndo } from '../../../src/store/planUndo';
import { removal } from '../../../src/store/references';
import { smallBook } from '../support/smallMarket';

// The model is a flat map of "table/id/field" to a value. Each step says how it may change that map, without
// the store's own merging, and the database must then hold exactly that.

const FIELDS = {
  dataSets: { name: (r, n) => ({ ...r, name: `N${n}` }) },
  indices: {
    name: (r, n) => ({ ...r, book: { ...r.book, name: `N${n}` } }),
    base: (r, n) => ({ ...r, book: { ...r.book, base: { value: n } } }),
  },
  scenarios: {
    name: (r, n) => ({ ...r, name: `N${n}` }),
    overlay: (r, n) => ({ ...r, overlay: { count: n } }),
  },
  portfolios: { name: (r, n) => ({ ...r, name: `N${n}` }), cash: (r, n) => ({ ...r, cash: String(n) }) },
};
const TABLES = Object.keys(FIELDS);

function flat(table, record) {
  if (!record) return {};
  const { name, base } = record.book ?? record;
  const { overlay, cash, target, dataSetId, indexId, parts } = record;
  const aim = table === 'portfolios' ? [dataSetId, target] : (dataSetId ?? indexId);
  const fields = Object.entries({ name, base, overlay, cash, aim, parts }).filter(([, v]) => v !== undefined);
  return Object.fromEntries(
    fields.map(([field, v]) => [`${table}/${record.id}/${field}`, JSON.stringify(v)]),
  );
}

const flatten = (library) => Object.assign({}, ...TABLES.flatMap((t) => library[t].map((r) => flat(t, r))));
const recordKey = (key) => key.split('/').slice(0, 2).join('/');
const differences = (a, b) => Object.keys({ ...a, ...b }).filter((key) => a[key] !== b[key]);
const pick = (items, n) => items[n % items.length];
const anyRecord = (library, n) =>
  pick(
    TABLES.flatMap((t) => library[t].map((record) => [t, record])),
    n,
  ) ?? [];

/** The model after some changes, each of which must have started from the model. */
function after(model, changes) {
  const next = { ...model };
  for (const { table, before, after } of changes) {
    expect(model).toMatchObject(flat(table, before));
    for (const key of Object.keys(flat(table, before))) Reflect.deleteProperty(next, key);
    Object.assign(next, flat(table, after));
  }
  return next;
}

class Tab {
  store;
  fault;
  dialog;

  async load(lastSeen = undefined) {
    const real = await databaseBackend();
    const faulty = (name) => async (argument, more) => {
      const { fault } = this;
      if (!fault || fault.calls-- > 0) return real[name](argument, more);
      this.fault = undefined;
      if (!fault.crash) throw new DOMException('Failed', fault.kind);
      if (fault.kind === 'crash after') await real[name](argument, more);
      fault.crash();
      return new Promise(() => undefined);
    };
    const backend = { ...real, writePart: faulty('writePart'), commit: faulty('commit') };
    this.store = await openTab({ backend, lastSeen });
    await this.store.sweep();
  }
}

/** Each gives nothing if it has nothing to work on; else its write, and the model if that write is acknowledged. */
const STEPS = {
  async import({ store }, world, n) {
    const id = `d${n % 3}`;
    const before = findRecord(store.library, 'dataSets', id);
    const base = before ?? { id, name: id, demo: false, parts: {}, notes: {} };
    const facts = [{ day: 1, symbol: 'A', values: { serial: ++world.serial } }];
    const made = await store.withData(base, EMPTY_MARKET_DATA, { ...EMPTY_MARKET_DATA, facts });
    world.facts.set(made.dataSet.parts.facts[0], facts);
    return editStep(store, world, 'dataSets', before, made.dataSet, { parts: made.parts });
  },

  add({ store }, world, n) {
    const id = `r${++world.serial}`;
    const [table, parent] = anyRecord(store.library, n);
    const index = findRecord(store.library, 'indices', parent?.indexId ?? parent?.id);
    const following = (part) => ({
      ...newPortfolio(id, id, { holdings: [], cash: '1' }, 1),
      dataSetId: index.dataSetId,
      target: [{ share: 1, ...part }],
    });
    const add = (into, record) => editStep(store, world, into, undefined, record);
    if (table === 'dataSets') return add('indices', { id, dataSetId: parent.id, book: smallBook() });
    if (table === 'scenarios')
      return add('portfolios', following({ kind: 'scenario', scenarioId: parent.id }));
    if (table !== 'indices') return undefined;
    return n % 2
      ? add('scenarios', { id, indexId: parent.id, name: id, overlay: {} })
      : add('portfolios', following({ kind: 'index', indexId: parent.id }));
  },

  beginEdit(tab, _, n) {
    tab.dialog = anyRecord(tab.store.library, n);
  },

  saveEdit(tab, world, n) {
    const [table, from] = tab.dialog ?? anyRecord(tab.store.library, n);
    if (n % 3) tab.dialog = undefined;
    return (
      from &&
      editStep(tab.store, world, table, from, pick(Object.values(FIELDS[table]), n)(from, ++world.serial))
    );
  },

  delete({ store }, { model }, n) {
    const [table, record] = anyRecord(store.library, n);
    if (!record) return undefined;
    const named = removal(store.library, table, record.id);
    return {
      write: () => store.commit(named),
      check(now) {
        for (const key of differences(model, now)) {
          const change = named.find(({ table, id }) => `${table}/${id}` === recordKey(key));
          expect(flat(change.table, change.before)[key], `${key} was not seen`).toBe(model[key]);
          if (change.table === 'portfolios' && change.id !== record.id) expect(key).toMatch(/aim$/);
        }
        expect(now[`${table}/${record.id}/name`]).toBeUndefined();
      },
    };
  },

  async undo({ store }, { model }, n) {
    await store.refresh();
    const entry = pick(await store.history(), n);
    if (!entry) return undefined;
    const done = await store.changesOf(entry.id);
    const { changes, losses } = await planUndo(store.library, done, (address) => store.lastKnown(address));
    const [was, became] = ['before', 'after'].map((side) =>
      Object.assign({}, ...done.map((change) => flat(change.table, change[side]))),
    );
    return {
      write: () => store.commit(changes),
      check(now) {
        expect(now).toEqual(after(model, changes));
        // Anything else that it changes was named to the user, or had been deleted and is back.
        for (const key of differences(model, now).filter((key) => key in model)) {
          if (losses.some(({ table, id }) => `${table}/${id}` === recordKey(key))) continue;
          expect([key, model[key], now[key]]).toEqual([key, became[key], was[key]]);
        }
        for (const { table, id, after } of done)
          if (!after) expect(now).toHaveProperty([`${table}/${id}/name`]);
      },
    };
  },

  async backUp({ store }, world) {
    await store.refresh();
    const file = await writeBackup(store.library, async (id) => (await store.readParts([id]))[0]);
    world.backup = await readBackup(file);
  },

  async restore({ store }, { model, backup, facts }, n) {
    if (!backup) return undefined;
    const plan = await planRestore(store, backup, n % 2 === 0);
    for (const { table, id, after } of plan.changes)
      if (table === 'dataSets' && after)
        facts.set(after.parts.facts[0], facts.get(findRecord(backup.library, table, id).parts.facts[0]));
    const withoutParts = (fields) =>
      Object.entries(fields)
        .filter(([key]) => !key.endsWith('/parts'))
        .sort();
    return {
      write: () => restore(store, plan),
      check(now) {
        expect(now).toEqual(after(model, plan.changes));
        expect(withoutParts(now)).toEqual(
          withoutParts({ ...(n % 2 === 0 && model), ...flatten(backup.library) }),
        );
      },
    };
  },

  hear: ({ store }) => store.refresh(),
  reload: (tab) => tab.load(),
};

function editStep(store, { model }, table, from, to, extras = undefined) {
  const [seen, wanted] = [flat(table, from), flat(table, to)];
  const edited = differences(seen, wanted);
  return {
    write: () => store.commit([{ table, id: to.id, before: from, after: to }], extras),
    mayBeRefused: !from || edited.some((key) => model[key] !== seen[key]),
    check(now) {
      for (const key of edited) expect(model[key], `${key} was overwritten unseen`).toBe(seen[key]);
      expect(now).toEqual({ ...model, ...Object.fromEntries(edited.map((key) => [key, wanted[key]])) });
    },
  };
}

async function expectSound(store, facts) {
  const { dataSets, indices, scenarios, portfolios } = store.library;
  const ids = [dataSets, indices, scenarios].flat().map(({ id }) => id);
  const pointers = [...indices, ...scenarios, ...portfolios, ...portfolios.flatMap(({ target }) => target)];
  for (const id of pointers.flatMap((r) => r.dataSetId ?? r.indexId ?? r.scenarioId ?? []))
    expect(ids).toContain(id);
  for (const { id, parts } of dataSets)
    expect((await dataIn(store, id)).facts).toEqual(facts.get(parts.facts[0]));
  const stored = await store.partIds();
  for (const { partIds } of await store.history())
    expect(stored).toEqual(expect.arrayContaining([...partIds]));
}

/** An undo is refused if its record has been deleted, or a full disk has cost the history what it needs. */
async function prepared(prepare) {
  try {
    return await prepare();
  } catch (error) {
    if (error instanceof InputError && /no longer stored|deleted since/.test(error.message)) return undefined;
    throw error;
  }
}

const step = fc.record({
  tab: fc.nat(1),
  name: fc.constantFrom(...Object.keys(STEPS), 'add', 'add', 'saveEdit', 'saveEdit', 'undo', 'hear'),
  n: fc.nat(60),
  fault: fc.oneof(
    { weight: 5, arbitrary: fc.constant(undefined) },
    fc.record({
      kind: fc.constantFrom('UnknownError', 'QuotaExceededError', 'crash before', 'crash after'),
      calls: fc.nat(1),
    }),
  ),
});

test('over two tabs, whatever happens, no acknowledged change is lost and nothing points at nothing', async () => {
  const seen = new Set();
  const run = async (steps) => {
    clearDatabase();
    const tabs = [new Tab(), new Tab()];
    for (const tab of tabs) await tab.load();
    const database = await databaseBackend();
    const world = { model: {}, serial: 0, facts: new Map() };

    for (const { tab: which, name, n, fault } of [{ tab: 0, name: 'import', n: 0 }, ...steps]) {
      const tab = tabs[which];
      const action = await prepared(() => STEPS[name](tab, world, n));
      if (!action) continue;
      const outcome = await new Promise((resolve) => {
        tab.fault = fault && {
          ...fault,
          crash: fault.kind.startsWith('crash') && (() => resolve('crashed')),
        };
        action.write().then(
          () => resolve('saved'),
          (error) =>
            resolve(error instanceof InputError ? 'refused' : error.message === 'Failed' ? 'failed' : error),
        );
      });
      tab.fault = undefined;
      if (outcome instanceof Error) throw outcome;
      if (outcome === 'crashed') await tab.load({ library: tab.store.library, marks: tab.store.marks });
      seen.add(`${name} ${outcome}`);

      const reader = await openTab({ backend: database });
      const now = flatten(reader.library);
      const changed = differences(world.model, now).length > 0;
      // A crash leaves a change whole or not there at all.
      if (outcome === 'saved' || (outcome === 'crashed' && changed)) action.check(now);
      else expect(now).toEqual(world.model);
      if (outcome === 'refused' && !fault) expect(action.mayBeRefused).not.toBe(false);
      if (changed) {
        const [latest] = await reader.history();
        expect(after(world.model, await reader.changesOf(latest.id))).toEqual(now);
      }
      await expectSound(reader, world.facts);
      world.model = now;
    }
  };
  const steps = fc.array(step, { minLength: 50, maxLength: 70 });
  await fc.assert(fc.asyncProperty(steps, run), {
    seed: 18,
    numRuns: Number(process.env.RUNS ?? 30),
    endOnFailure: true,
  });
  for (const name of ['import', 'add', 'saveEdit', 'delete', 'undo', 'restore'])
    for (const outcome of ['saved', 'failed', 'crashed']) expect(seen).toContain(`${name} ${outcome}`);
  for (const name of ['add', 'saveEdit', 'delete']) expect(seen).toContain(`${name} refused`);
});
