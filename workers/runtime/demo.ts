import type { MarketData } from '../../src/engine/data/market/marketData';
import type { Marks } from '../../src/store/backend';
import { DEMO_ACCOUNT_ID, DEMO_ID, findRecord, type AnyRecord, type Change } from '../../src/store/library';
import { coverageOf } from '../../src/store/parts';
import type { TableName } from '../../src/store/records';
import type { Store } from '../../src/store/Store';
import { marketOf, runOf } from './session';

const PRESETS = ['indxx-cloud', 'indxx-ecommerce', 'indxx-superdividend', 'ise-cloud', 'solactive-cloud'];

let made: Promise<MarketData> | undefined;

/** Made afresh on each visit, so it takes no room in storage, a backup or a meeting pack. */
export function demoData(): Promise<MarketData> {
  return (made ??= import('../../src/demo/demoMarket').then(({ demoMarket }) => demoMarket()));
}

/** Adds the demo, or puts it back as it was. What the user has built on it stays. */
export async function installDemo(store: Store, marks: Marks = {}): Promise<Change[]> {
  const [data, { preset }, { sampleClient, samplePortfolio }, { DEMO_MODEL }, { modelRuleBook }] =
    await Promise.all([
      demoData(),
      import('../../src/engine/rules/presets'),
      import('../../src/demo/samplePortfolio'),
      import('../../src/demo/funds'),
      import('../../src/engine/model/modelRuleBook'),
    ]);
  const put = (table: TableName, after: AnyRecord): Change => {
    return { table, id: after.id, before: findRecord(store.library, table, after.id), after };
  };
  const market = [
    put('dataSets', {
      id: DEMO_ID,
      name: 'Demo market',
      demo: true,
      parts: {},
      coverage: coverageOf(data),
      notes: {},
    }),
    ...PRESETS.map((id) => put('indices', { id: `${DEMO_ID}-${id}`, dataSetId: DEMO_ID, book: preset(id) })),
    put('indices', {
      id: `${DEMO_ID}-model-60-40`,
      dataSetId: DEMO_ID,
      book: modelRuleBook('Balanced 60/40'),
      model: DEMO_MODEL,
      benchmark: [
        { kind: 'security', symbol: 'USMKT', weight: 0.6 },
        { kind: 'security', symbol: 'DMBD', weight: 0.4 },
      ],
      advisoryFee: 0.01,
    }),
  ];
  // On a first visit nothing is replaced, so there is nothing for the history to list.
  const label = marks.startedAt === undefined && 'Reset the demo';
  await store.commit(market, { marks: {}, label });
  // The account is bought from an index, which must be stored before it can be calculated.
  const indexId = `${DEMO_ID}-${PRESETS[0]}`;
  const account = put('portfolios', samplePortfolio(DEMO_ACCOUNT_ID, DEMO_ID, indexId, await runOf(indexId)));
  const client = put(
    'portfolios',
    sampleClient(`${DEMO_ID}-client`, DEMO_ID, `${DEMO_ID}-model-60-40`, await marketOf(DEMO_ID)),
  );
  await store.commit([account, client], { marks, label: label && 'Reset the demo’s accounts' });
  return [...market, account, client];
}
