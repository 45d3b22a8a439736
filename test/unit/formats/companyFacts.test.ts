import { describe, expect, it } from 'vitest';
import { isoDate, parseDay } from '../../../src/engine/calendar/day';
import { mergeMarketData } from '../../../src/engine/data/dataset/mergeMarketData';
import { withoutSecurity, withSecurityFields } from '../../../src/engine/data/edits/editSecurities';
import { withFacts } from '../../../src/engine/data/edits/withFacts';
import { settleFilings } from '../../../src/engine/data/filings/settleFilings';
import { checkHealth } from '../../../src/engine/data/health/checkHealth';
import { buildMarket } from '../../../src/engine/data/market/buildMarket';
import { factsKnown } from '../../../src/engine/data/market/factsKnown';
import { EMPTY_MARKET_DATA, type MarketData } from '../../../src/engine/data/market/marketData';
import { countsNotYetFiled } from '../../../src/engine/index/readiness/countsNotYetFiled';
import { readinessOf } from '../../../src/engine/index/readiness/readinessOf';
import { capReader } from '../../../src/engine/rules/measures/marketCap.read';
import { preset } from '../../../src/engine/rules/presets';
import {
  closesCsv,
  COVER,
  covers,
  factsJson,
  quarter,
  submissionsJson,
  tickersJson,
} from '../../fixtures/data/inventedFilings';
import { actions, basisOf, exported, read } from './read';

const AVERAGE = 'WeightedAverageNumberOfSharesOutstandingBasic';
const BALANCE = 'CommonStockSharesOutstanding';
const ADJUSTED = { 'securities.csv': 'symbol,price_basis\nQA,split_adjusted' };

const company = async (tags, prices = closesCsv({ QA: 10 }), more = {}) =>
  (
    await read({
      'a.json': factsJson(1, tags),
      't.json': tickersJson([[1, 'QA']]),
      'prices.csv': prices,
      ...more,
    })
  ).data;

/** Imports as the app does: into what is stored. */
async function importInto(previous: MarketData, files) {
  const { data } = await read(files, { stored: previous });
  return settleFilings(mergeMarketData(previous, data).data, { previous });
}
const edited = (previous: MarketData, edit) => settleFilings(edit(previous), { previous });

const known = (data, name, date, symbol = 'QA') =>
  factsKnown(buildMarket(data), symbol, parseDay(date)).find((fact) => fact.name === name);
const valueOn = (...args: Parameters<typeof known>) => known(...args)?.value;

/** In millions. */
function capOn(data, date, symbol = 'QA') {
  const market = buildMarket(data);
  return Number((capReader(market, parseDay(date), false)(market.bySymbol.get(symbol)) / 1e6).toFixed(3));
}
const doubts = (data) =>
  checkHealth(buildMarket(data)).flatMap(({ kind, symbol, cause }) =>
    /^filed|share_class/.test(kind) ? `${symbol}: ${cause}` : [],
  );

const float = (end, millions, filed) => ({ end, val: millions * 1e6, filed, form: '10-K' });
const floats = (...millions) => ({
  'dei:EntityPublicFloat': millions.map((each, at) =>
    float(`${2020 + at}-06-30`, each, `${2021 + at}-02-01`),
  ),
});
/** Each quarter's balance, and the one before as that filing repeats it: times `restated` in the filing `at`. */
const balances = (millions, at, restated) =>
  millions.flatMap((val, k) => [
    ...(k > 0
      ? [
          {
            end: quarter(k - 1).end,
            filed: quarter(k).filed,
            val: millions[k - 1] * 1e6 * (k === at ? restated : 1),
          },
        ]
      : []),
    { end: quarter(k).end, filed: quarter(k).filed, val: val * 1e6 },
  ]);

describe('figures', () => {
  const flow = (start, end, val, filed, form = '10-Q') => ({ start, end, val, filed, form });
  const YEAR = flow('2020-01-01', '2020-12-31', 400, '2021-02-01', '10-K');

  it('knows a figure from the day filed, and a restatement from its own day', async () => {
    const data = await company({
      Revenues: [
        YEAR,
        { ...YEAR, val: 440, filed: '2021-03-15', form: '10-K/A' },
        flow('2019-01-01', '2019-12-31', 1, '2021-04-01'),
      ],
    });
    const on = (date) => valueOn(data, 'revenue', date);
    expect(['2021-01-29', '2021-02-01', '2021-03-12', '2021-03-15', '2021-04-01'].map(on)).toEqual([
      undefined,
      400,
      400,
      440,
      440,
    ]);
    expect(known(data, 'revenue', '2021-04-01').origin).toMatchObject({
      form: '10-K/A',
      period: parseDay('2020-12-31'),
      filed: parseDay('2021-03-15'),
    });
  });

  it('sums the last four quarters across a change of tag, with no fourth quarter filed', async () => {
    const data = await company({
      SalesRevenueNet: [
        flow('2020-01-01', '2020-06-30', 150, '2020-07-30'),
        flow('2020-04-01', '2020-06-30', 80, '2020-07-30'),
        YEAR,
      ],
      RevenueFromContractWithCustomerExcludingAssessedTax: [
        flow('2021-01-01', '2021-06-30', 230, '2021-07-30'),
        flow('2021-04-01', '2021-06-30', 120, '2021-07-30'),
      ],
    });
    expect(valueOn(data, 'revenue', '2020-12-31')).toBeUndefined();
    expect(valueOn(data, 'revenue', '2021-07-30')).toBe(400 - 150 + 230);
  });

  it("takes an insurer's whole revenues, and no earnings from a proxy statement", async () => {
    const data = await company({
      RevenueFromContractWithCustomerExcludingAssessedTax: [{ ...YEAR, val: 12 }],
      Revenues: [YEAR],
      NetIncomeLoss: [
        { ...YEAR, val: -50_000 },
        { ...YEAR, val: -50, filed: '2021-04-01', form: 'DEF 14A' },
      ],
    });
    expect(['revenue', 'net_income'].map((name) => valueOn(data, name, '2021-05-03'))).toEqual([
      400, -50_000,
    ]);
  });

  it('adds up debt without counting the current part twice', async () => {
    const at = (val) => [{ end: '2020-12-31', filed: '2021-02-01', val }];
    const parts = {
      StockholdersEquity: at(7),
      LongTermDebt: at(100),
      LongTermDebtCurrent: at(10),
      CommercialPaper: at(5),
    };
    for (const tags of [parts, { ...parts, LongTermDebtNoncurrent: at(90), DebtCurrent: at(15) }])
      expect(valueOn(await company(tags), 'debt', '2021-02-01')).toBe(105);
  });

  it('gives another currency in dollars once there are rates, and never as if it were dollars', async () => {
    const before = await importInto(EMPTY_MARKET_DATA, {
      'a.json': factsJson(1, { 'ifrs-full:Revenue/EUR': [YEAR] }),
      't.json': tickersJson([[1, 'QA']]),
      'prices.csv': closesCsv({ QA: 10 }),
    });
    expect(valueOn(before, 'revenue', '2021-03-01')).toBeUndefined();
    expect(doubts(before)).toContainEqual(expect.stringMatching(/reports in EUR/));
    const rates = closesCsv({ EUR: 1.25 })
      .replace('symbol,close,volume', 'currency,usd_per_unit')
      .replaceAll(',1000', '');
    expect(valueOn(await importInto(before, { 'fx.csv': rates }), 'revenue', '2021-03-01')).toBe(500);
  });

  it('says how many entries could not be read, and uses the rest', async () => {
    const json = factsJson(1, { Revenues: [YEAR, { ...YEAR, val: null }, { ...YEAR, filed: 'soon' }] });
    const { data, warnings } = await read({ 'a.json': json, 't.json': tickersJson([[1, 'QA']]) });
    expect(warnings[0]).toBe('a.json: 2 figures without a number or a date could not be used.');
    expect(data.facts.map(({ values }) => values)).toEqual([{ revenue: 400 }]);
  });
});

describe('share counts', () => {
  it.each([
    ['one filing a thousand times too small', [100, 0.101, 102, 103], [100, 101, 102, 103]],
    ['the first a million times too large', [1e8, 101, 102, 103], [100, 101, 102, 103]],
    ['the last a thousand times too large', [100, 101, 102, 103_000], [100, 101, 102, 103]],
    ['one filing of one class alone', [100, 40, 102, 103], [100, 102, 103]],
  ])('mends %s', async (_, filed, right) => {
    const data = await company({ [COVER]: covers(filed) });
    expect(data.facts.map(({ values }) => values.shares_outstanding / 1e6)).toEqual(right);
    expect(data.actions).toEqual([]);
  });

  it('mends the first eight averages', async () => {
    const averages = Array.from({ length: 30 }, (_, at) => ({
      ...quarter(at - 22),
      val: at < 8 ? 5e5 : 5e8,
    }));
    const data = await company({ [AVERAGE]: averages });
    expect(data.facts.map(({ values }) => values.shares_outstanding)).toEqual(Array(30).fill(5e8));
  });

  it('leaves out the average of the year in which a company went public', async () => {
    const data = await company(
      { [AVERAGE]: [160, 140, 280, 285].map((val, at) => ({ ...quarter(at), val: val * 1e6 })) },
      undefined,
      ADJUSTED,
    );
    expect([data.facts.map(({ values }) => values.shares_outstanding), data.actions]).toEqual([
      [280e6, 285e6],
      [],
    ]);
  });

  it('divides the float by the cap of its day, at most 1, and takes 0 as unknown', async () => {
    const tags = { [COVER]: covers(Array(12).fill(100)), ...floats(800, 0, 1040) };
    const data = await company(
      tags,
      closesCsv({ QA: (date) => (date.endsWith('06-30') ? 10 : 11) }, '2020-01-02', '2023-03-01'),
    );
    const on = (date) => valueOn(data, 'free_float', date);
    expect(['2021-01-29', '2021-02-01', '2022-02-01', '2023-02-01'].map(on)).toEqual([
      undefined,
      0.8,
      0.8,
      1,
    ]);
  });

  it('doubts a market cap of which the float is a small part', async () => {
    const data = await company({ [COVER]: covers(Array(8).fill(100)), ...floats(80) });
    expect(doubts(data)).toEqual([expect.stringMatching(/float is only 8% of the market cap/)]);
  });

  it('says when the last count is years old', async () => {
    expect(doubts(await company({ [COVER]: covers([100]) }))).toEqual([
      expect.stringMatching(/last share count was filed on 2020-04-30/),
    ]);
  });
});

describe('splits', () => {
  const COUNTS = [100, 100, 100, 400, 400, 400, 400];
  const FOUR = { [COVER]: covers(COUNTS), [BALANCE]: balances(COUNTS, 3, 4) };
  const traded = closesCsv({ QA: (date) => (date < '2020-12-07' ? 40 : 10) });
  const DATES = ['2020-06-01', '2020-12-04', '2020-12-07', '2021-01-29', '2021-02-01', '2021-06-01'];
  const LISTED = { 'actions.csv': 'date,symbol,type,ratio\n2020-12-07,QA,split,4' };

  it.each([
    ['adjusted closes', closesCsv({ QA: 10 }), ADJUSTED, '2021-02-01', 'split_adjusted'],
    ['adjusted closes that do not say so', closesCsv({ QA: 10 }), {}, '2021-02-01', 'split_adjusted'],
    ['closes as traded', traded, {}, '2020-12-07', undefined],
    ['closes as traded that were taken as adjusted', traded, ADJUSTED, '2020-12-07', 'traded'],
    [
      'adjusted closes with the split listed',
      closesCsv({ QA: 10 }),
      { ...ADJUSTED, ...LISTED },
      '2020-12-07',
      'split_adjusted',
    ],
    ['traded closes with the split listed', traded, LISTED, '2020-12-07', undefined],
  ])('gives the true cap on every day from %s', async (_, prices, more, day, basis) => {
    const data = await company(FOUR, prices, more);
    expect(DATES.map((date) => capOn(data, date))).toEqual(DATES.map(() => 4000));
    expect([actions(data), basisOf(data, 'QA')]).toEqual([[`${day} QA split 4`], basis]);
    expect(valueOn(data, 'shares_outstanding', '2020-06-01')).toBe(100e6);
  });

  it('puts a cover that was dated before a split, and filed after it, in the new shares', async () => {
    const data = await company(FOUR, closesCsv({ QA: (date) => (date < '2020-10-26' ? 40 : 10) }));
    expect(['2020-10-23', '2020-10-26', '2020-11-02', '2021-02-02'].map((date) => capOn(data, date))).toEqual(
      [4000, 4000, 4000, 4000],
    );
  });

  it('finds a reverse split behind new shares, by the counts that are restated', async () => {
    const counts = [100, 100, 100, 17, 17, 17, 17];
    const data = await company(
      { [COVER]: covers(counts), [BALANCE]: balances(counts, 3, 0.1) },
      undefined,
      ADJUSTED,
    );
    expect([capOn(data, '2020-06-01'), capOn(data, '2021-06-01')]).toEqual([100, 170]);
  });

  it.each([
    ['earlier counts are repeated unchanged', (counts) => ({ [BALANCE]: balances(counts) })],
    ['the floats double too', () => floats(900, 1800)],
  ])('takes a merger that doubles the shares for no split, where %s', async (_, more) => {
    const counts = [100, 100, 100, 200, 200, 200, 200];
    const data = await company({ [COVER]: covers(counts), ...more(counts) }, undefined, ADJUSTED);
    expect([capOn(data, '2020-06-01'), capOn(data, '2021-06-01'), data.actions]).toEqual([1000, 2000, []]);
    expect(doubts(data)).toEqual([expect.stringMatching(/taken as a real change/)]);
  });

  it.each([
    ['before', 40, []],
    ['after', 10, ['2021-02-01 QA split 4']],
  ])(
    'tells by the float that closes which end before a split were downloaded %s it',
    async (_, close, splits) => {
      const data = await company(
        { ...FOUR, ...floats(3600) },
        closesCsv({ QA: close }, '2020-01-02', '2020-09-30'),
        ADJUSTED,
      );
      expect([capOn(data, '2020-09-30'), actions(data)]).toEqual([4000, splits]);
    },
  );

  it('gives no count where the closes are adjusted for a split after the last filing, until it is listed', async () => {
    const data = await company(
      { [COVER]: covers(Array(8).fill(100)), ...floats(9000, 9000) },
      undefined,
      ADJUSTED,
    );
    expect(capOn(data, '2021-06-01')).toBeNaN();
    expect(doubts(data)).toEqual([expect.stringMatching(/is 9 times the market cap/)]);
    const mended = await importInto(data, {
      'actions.csv': 'date,symbol,type,ratio\n2022-06-06,QA,split,10',
    });
    expect([capOn(mended, '2021-06-01'), doubts(mended)]).toEqual([10_000, []]);
  });

  it('gives way to a split that is listed later, and stays out once it is taken out', async () => {
    const data = await company(FOUR, undefined, ADJUSTED);
    expect(actions(await importInto(data, LISTED))).toEqual(['2020-12-07 QA split 4']);
    const moved = edited(data, (old) => ({
      ...old,
      actions: [{ ...old.actions[0], day: parseDay('2020-12-08') }],
    }));
    expect(actions(edited(moved, (old) => ({ ...old })))).toEqual(['2020-12-08 QA split 4']);
    const without = edited(data, (old) => ({ ...old, actions: [] }));
    expect((await importInto(without, { 'a.json': factsJson(1, FOUR) })).actions).toEqual([]);
  });
});

describe('tickers', () => {
  const TAGS = { [COVER]: covers(Array(8).fill(100)) };
  const listed = (tickers, prices, tags = TAGS, more = {}) =>
    company(tags, closesCsv(prices), {
      't.json': tickersJson(tickers.map((ticker) => [1, ticker])),
      ...more,
    });

  it('divides a company between its classes, and gives preferred shares, notes and warrants no count', async () => {
    const tickers = ['QABCL', 'QABC', 'QABC-PA', 'QABCW', 'QNT'];
    const data = await listed(tickers, Object.fromEntries(tickers.map((ticker) => [ticker, 10])));
    expect(tickers.map((ticker) => capOn(data, '2021-06-01', ticker))).toEqual([500, 500, NaN, NaN, NaN]);
    expect(doubts(data)).toEqual([
      expect.stringMatching(/^QABCL: QABCL and QABC are classes of one company/),
    ]);
  });

  it('gives little to a class that is hardly traded', async () => {
    const prices = closesCsv({ QA: 10, 'QA-B': 10 }).replaceAll('QA,10,1000', 'QA,10,19000');
    const data = await listed(['QA', 'QA-B'], {}, TAGS, { 'prices.csv': prices });
    expect(['QA', 'QA-B'].map((symbol) => capOn(data, '2021-06-01', symbol))).toEqual([950, 50]);
  });

  it('takes a fifth letter for a class only if the two move together', async () => {
    const wave = (date) => 10 + (Number(date.slice(-2)) % 2);
    for (const [close, cap] of [
      [wave, 550],
      [11, 1100],
    ] as const)
      expect(capOn(await listed(['QABC', 'QABCK'], { QABC: wave, QABCK: close }), '2021-06-01', 'QABC')).toBe(
        cap,
      );
  });

  it('gives the whole company to the one class that has prices, however it is spelt', async () => {
    expect(capOn(await listed(['QA-B', 'QA-A'], { 'QA.A': 10 }), '2021-06-01', 'QA.A')).toBe(1000);
  });

  it('finds by the float in which of two unlike classes the shares are counted', async () => {
    const tags = { ...TAGS, ...floats(1_200_000, 1_200_000) };
    const both = await listed(['QA-B', 'QA-A'], {}, tags, {
      'prices.csv': closesCsv({ 'QA-B': 10, 'QA-A': 15_000 }).replaceAll(',15000,1000', ',15000,1'),
    });
    expect(['QA-A', 'QA-B'].map((symbol) => capOn(both, '2021-06-01', symbol))).toEqual([750_000, 750_000]);
    expect(capOn(await listed(['QA-B', 'QA-A'], { 'QA-B': 10 }, tags), '2021-06-01', 'QA-B')).toBeNaN();
  });

  it.each([
    ['Qa Ltd. American Depositary Shares, each representing eight Ordinary Shares', 125],
    ['Qa Ltd. Ordinary Shares', 1000],
    ['Qa Ltd. American Depositary Shares', NaN],
    ['Qa Ltd. Common Stock', NaN],
  ])('counts a foreign filer listed as %s', async (name, cap) => {
    const directory = `ACT Symbol|Security Name|Exchange|ETF|Test Issue\nQA|${name}|N|N|N\nFile Creation Time: 0808202521:31||||`;
    const data = await company({ [COVER]: covers(Array(8).fill(100), '20-F') }, undefined, {
      'otherlisted.txt': directory,
    });
    expect(capOn(data, '2021-06-01')).toBe(cap);
    expect(doubts(data)).toHaveLength(cap ? 0 : 1);
    const told = edited(data, (old) =>
      withFacts(old, [{ symbol: 'QA', day: 0, name: 'adr_ratio', value: 2 }]),
    );
    expect(capOn(told, '2021-06-01')).toBe(500);
  });

  it("gives nothing of today's company to closes that ended years ago", async () => {
    const data = await company(TAGS, closesCsv({ QA: 3 }, '2020-01-02', '2020-06-01'), {
      'more.csv': closesCsv({ QZ: 1 }),
    });
    expect([data.securities, capOn(data, '2020-06-01')]).toEqual([[], NaN]);
    expect(doubts(data)).toEqual([expect.stringMatching(/may be another company/)]);
  });

  it.each(['symbol,cik\nQA,0000000001', 'symbol,name\nQA,"Company 1, Inc."'])(
    'finds a company that no ticker file has by %s',
    async (securities) => {
      const data = await company(TAGS, undefined, {
        't.json': tickersJson([[2, 'QB']]),
        'securities.csv': securities,
      });
      expect(capOn(data, '2021-06-01')).toBe(1000);
    },
  );
});

describe('importing', () => {
  const COUNTS = [100, 100, 100, 400, 400, 400, 400];
  const FILES = Object.entries({
    'a.json': factsJson(1, { [COVER]: covers(COUNTS), [BALANCE]: balances(COUNTS, 3, 4), ...floats(3600) }),
    't.json': JSON.stringify({
      0: { cik_str: 1, ticker: 'QA', title: 'QA CORP' },
      1: { cik_str: 2, ticker: 'QB', title: 'QB CORP' },
    }),
    'prices.csv': closesCsv({ QA: 10 }),
    'nasdaqlisted.txt':
      'Symbol|Security Name|Test Issue|ETF\nQA|Qa Corporation - Common Stock|N|N\nFile Creation Time: 0808202521:31|||',
  });
  const orders = (items) =>
    items.length < 2
      ? [items]
      : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
  const whole = () => importInto(EMPTY_MARKET_DATA, Object.fromEntries(FILES));
  const tables = (data) => ({ ...exported(data), 'filings.json': undefined });

  it('comes to the same in one drop or in any order of four', async () => {
    const once = await whole();
    expect([capOn(once, '2020-06-01'), once.securities.map(({ name }) => name)]).toEqual([
      4000,
      ['Qa Corporation'],
    ]);
    for (const order of orders(FILES)) {
      let data = EMPTY_MARKET_DATA;
      for (const [name, content] of order) data = await importInto(data, { [name]: content });
      expect(tables(data), order.map(([name]) => name).join()).toEqual(tables(once));
    }
  });

  it('changes nothing when it is done again, and takes in a newer file but not an older one', async () => {
    const once = await whole();
    expect(exported(await importInto(once, Object.fromEntries(FILES)))).toEqual(exported(once));
    const newer = await importInto(once, {
      'a.json': factsJson(1, { [COVER]: covers([...COUNTS, 390]), [BALANCE]: balances(COUNTS, 3, 4) }),
    });
    const counts = (data) => data.facts.flatMap(({ values }) => values.shares_outstanding / 1e6 || []);
    expect(counts(newer)).toEqual([...COUNTS, 390]);
    expect(counts(await importInto(newer, Object.fromEntries(FILES)))).toEqual([...COUNTS, 390]);
  });

  it('keeps what the user typed or took out', async () => {
    const [first, second] = [0, 1].map((at) => ({
      symbol: 'QA',
      day: parseDay(quarter(at).filed),
      name: 'shares_outstanding',
    }));
    const typed = edited(await whole(), (old) =>
      withFacts(withSecurityFields(old, [{ symbol: 'QA', name: 'Mine', sector: 'My sector' }]), [
        { ...first, value: 99e6 },
        { ...second, value: undefined },
      ]),
    );
    const again = await importInto(typed, {
      ...Object.fromEntries(FILES),
      's.json': submissionsJson(1, ['QA']),
    });
    expect(again.securities).toMatchObject([{ name: 'Mine', sector: 'My sector', domicile: 'US' }]);
    const { day, value, origin } = known(again, 'shares_outstanding', quarter(1).filed);
    expect([isoDate(day), value, origin]).toEqual([quarter(0).filed, 99e6, undefined]);
  });

  it('leaves other companies as they are when one is edited, and keeps a name that a later list drops', async () => {
    const both = await importInto(await whole(), {
      'b.json': factsJson(2, { [COVER]: covers([7]) }),
      'b.csv': closesCsv({ QB: 1 }),
    });
    const typed = edited(both, (old) =>
      withFacts(old, [{ symbol: 'QB', day: 0, name: 'adr_ratio', value: 2 }]),
    );
    expect([capOn(typed, '2020-06-01'), capOn(typed, '2020-06-01', 'QB')]).toEqual([4000, 3.5]);
    expect([typed.actions, doubts(typed)]).toEqual([both.actions, doubts(both)]);
    const passed = await importInto(typed, { 't.json': tickersJson([[9, 'QA', 'OTC']]) });
    expect([passed.securities[0].cik, passed.securities[0].exchange, capOn(passed, '2020-06-01')]).toEqual([
      '1',
      'XNAS',
      4000,
    ]);
  });

  it('gives a deleted security nothing, and all again when its prices come back', async () => {
    const once = await whole();
    const deleted = edited(once, (old) => withoutSecurity(old, 'QA'));
    expect([deleted.securities, deleted.facts, deleted.actions]).toEqual([[], [], []]);
    expect(tables(await importInto(deleted, { 'prices.csv': closesCsv({ QA: 10 }) }))).toEqual(tables(once));
  });

  it('settles a converted folder against prices that come later', async () => {
    const converted = exported((await read(Object.fromEntries(FILES.slice(0, 2)))).data);
    const { data } = await read({ ...converted, 'p.csv': closesCsv({ QA: 10 }) });
    expect([capOn(data, '2020-06-01'), valueOn(data, 'free_float', '2021-06-01')]).toEqual([4000, 0.9]);
  });

  it('says whom an index left out before their first count, and how large they were', async () => {
    const late = factsJson(2, { [COVER]: covers(Array(7).fill(100)).slice(4) });
    const data = await importInto(await whole(), { 'b.json': late, 'b.csv': closesCsv({ QB: 10 }) });
    expect(
      countsNotYetFiled(
        buildMarket(data),
        preset('market-cap'),
        ['2020-06-30', '2021-03-31', '2021-06-30'].map(parseDay),
      ),
    ).toEqual([
      'QB could not be chosen at 2 reviews, from 2020-06-30 to 2021-03-31, since no share count had been filed yet. By the first count filed, that is about 20% of the market cap of all on 2020-06-30.',
    ]);
  });

  it('names the files that readiness still needs', async () => {
    const free = (data) =>
      readinessOf(buildMarket(data), preset('market-cap')).flatMap((lack) => lack.free ?? []);
    const bare = await importInto(EMPTY_MARKET_DATA, { 'prices.csv': closesCsv({ QA: 10 }) });
    expect(free(bare)).toEqual([{ files: ['tickers', 'facts'] }]);
    expect(free(await importInto(bare, Object.fromEntries([FILES[1]])))).toEqual([
      { files: ['facts'], companies: [{ symbol: 'QA', cik: '1' }] },
    ]);
    expect(free(await whole())).toEqual([]);
  });
});
