import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { isoDate } from '../../../src/engine/calendar/day';
import { mergeMarketData } from '../../../src/engine/data/dataset/mergeMarketData';
import type { MarketData } from '../../../src/engine/data/market/marketData';
import { inlineReport, plainReport, PROSE, type Figure } from '../support/annualReport';
import { read } from './read';

const texts = (data: MarketData) => data.texts.map(({ symbol, day = NaN }) => `${symbol} ${isoDate(day)}`);
const counts = (data: MarketData) =>
  data.facts.map(({ symbol, values }) => `${symbol} ${values.shares_outstanding}`);
const lines = (data: MarketData) =>
  data.segments.map(
    ({ axis, breakdown = 1, name, revenue, partOf }) =>
      `${axis} ${breakdown}: ${name} ${revenue / 1e6}${partOf ? ` in ${partOf}` : ''}`,
  );

describe('the business section', () => {
  it.each([
    ['<p>Item 1. Business</p>', '<p>Item 1A. Risk Factors</p>'],
    ['<p>ITEM&#160;1 &#8212; BUSINESS</p>', '<p>ITEM 1A: RISK FACTORS</p>'],
    [
      '<table><tr><td><p>Item 1.</p></td><td><p>Business</p></td></tr></table>',
      '<table><tr><td>Item 1A.</td><td>Risk Factors</td></tr></table>',
    ],
    ['<p><span>ITEM 1. B</span><span>USINESS</span></p>', '<p><span>I</span><span>TEM 1A.</span></p>'],
    ['<p>Items 1 and 2. Business and Properties</p>', '<p>Item 3. Legal Proceedings</p>'],
    ['<p>Part I, Item 1. Description of Business</p>', '<b>Item 2. Properties</b><br>'],
    ['<table><tr><td><p>3</p><p>Item 1. Business</p></td></tr></table>', '<p>Item 1. A. Risk Factors</p>'],
    ['<h2>Our Business</h2>', '<h2>Risk Factors</h2>'],
  ])('runs from %s to %s', async (start, end) => {
    const { data } = await read({
      'a.htm': plainReport({ body: `${start}<p>${PROSE}</p>${end}<p>${PROSE} Risks.</p>` }),
    });
    expect(data.texts.map(({ text }) => text)).toEqual([PROSE]);
  });

  it('runs on past page headings and references, and takes no script, style or hidden text', async () => {
    const body = `<p>Item 1. Business</p><p>${PROSE}</p><p>4</p><p>Table of Contents</p><p>Item 1</p>
      <script>alert('cloud')</script><style>p{}</style><div style="display: none">cloud</div><img src="//x/y" onerror="z()">
      <p>Item 1A, “Risk Factors”, has more.</p><p>A &lt;b&gt; &amp; more.</p><p>Item 1A. Risk Factors</p>`;
    const { data } = await read({ 'a.htm': plainReport({ body }) });
    expect(data.texts[0].text).toBe(`${PROSE}\nItem 1A, “Risk Factors”, has more.\nA <b> & more.`);
  });

  it('is Item 4 of a foreign filer, whose count is not of its depositary shares', async () => {
    const body = `<p>Item 4. Information on the Company</p><p>${PROSE}</p><p>Item 4A. Unresolved Staff Comments</p>`;
    const { data } = await read({
      'a.htm': inlineReport({ form: '20-F', body, classes: [['ACME', 'American Depositary Shares', 500]] }),
    });
    expect([data.texts[0].text, data.facts, data.securities[0].type]).toEqual([PROSE, [], 'adr']);
  });
});

describe('the day from which a report is known', () => {
  it.each([
    ['acme-10-k-2024-02-12.htm', '2024-02-12'],
    ['acme-10-k-2024-02-09.htm', '2024-02-09'],
    // The year's end, and the day of a download, say nothing. It was signed on a Friday.
    ['acme-20231231.htm', '2024-02-12'],
    ['acme-2024-11-30.htm', '2024-02-12'],
  ])('of %s is %s', async (name, day) => {
    expect(texts((await read({ [name]: inlineReport({}) })).data)).toEqual([`ACME ${day}`]);
  });

  it("is the SEC's own in a whole submission, whose exhibits are not read", async () => {
    const file = `<SEC-DOCUMENT>\n<SEC-HEADER>\nFILED AS OF DATE:\t20240215\n</SEC-HEADER>\n<DOCUMENT>\n<TYPE>10-K\n<TEXT>${plainReport({})}</TEXT></DOCUMENT>
      <DOCUMENT><TYPE>EX-13<TEXT><p>Item 1.</p><p>${PROSE}${PROSE}</p><p>Item 2.</p></TEXT>`;
    const { data } = await read({ '0001-24-000001.txt': file });
    expect([texts(data), data.texts[0].text]).toEqual([['ACME 2024-02-15'], PROSE]);
  });

  it('is the deadline for one without signatures', async () => {
    const { data, documents } = await read({ 'a.htm': inlineReport({ signed: '' }) });
    expect(texts(data)).toEqual(['ACME 2024-04-15']);
    expect(documents[0].gave).toContain('the last day on which it could be filed in time');
  });

  it('moves, and nothing is doubled, when the report comes again under a name that gives it', async () => {
    const [first, second] = await Promise.all(
      ['a.htm', 'a-2024-02-13.htm'].map((name) => read({ [name]: inlineReport({}) })),
    );
    const { data } = mergeMarketData(first.data, second.data);
    expect(texts(data)).toEqual(['ACME 2024-02-13']);
  });
});

describe('the cover', () => {
  it('gives each listed class its own count and the text, and notes and preferred shares neither', async () => {
    const classes = [
      ['ACMA', 'Class A Common Stock', 500],
      ['', 'Class B Common Stock', 70],
      ['ACMC', 'Class C Capital Stock', 400],
      ['ACME', '1.5% Notes due 2030'],
      ['ACMP', 'Depositary Shares of Series A Preferred Stock'],
    ] as const;
    const { data } = await read({ 'a.htm': inlineReport({ classes }) });
    expect(counts(data)).toEqual(['ACMA 500000000', 'ACMC 400000000']);
    expect(data.texts.map(({ symbol }) => symbol)).toEqual(['ACMA', 'ACMC']);
    expect(data.facts[0].origins?.shares_outstanding.note).toContain(
      'Leaves out 70M class B shares, which are not listed',
    );
    expect(data.securities.map(({ issuer }) => issuer)).toEqual(['Acme Corp', 'Acme Corp']);
  });

  it.each([
    [
      'As of February 1, 2024, there were 12,345,678 shares of common stock outstanding.',
      undefined,
      ['ACME 12345678'],
    ],
    [
      'About 1.5 billion shares of common stock, par value $0.01, were outstanding on February 1, 2024.',
      undefined,
      ['ACME 1500000000'],
    ],
    [
      'There were 9,000,000 shares of Class A common stock and 1,000,000 shares of Class B common stock outstanding.',
      'Our Class A common stock is listed on the NYSE under the symbol “ACME.”',
      ['ACME 9000000'],
    ],
    [
      'Not affiliates for other purposes. 5,134,312 shares of common stock were outstanding.',
      undefined,
      ['ACME 5134312'],
    ],
    [
      'As of February 1, 2024, 7,000,000 common shares were outstanding.',
      'Our common stock has been listed under the symbol “OLD” since 2004 and under the symbol “ACME” since 2014.',
      ['ACME 7000000'],
    ],
    [
      '<table><tr><td>Title<td>Trading Symbol(s)<td>Exchange<tr><td>Common Stock, $1 par<td>ACME<td>New York Stock Exchange<tr><td>2% Notes<td>ACMN<td>NYSE</table>',
      '',
      [],
    ],
    ['There were 9,000,000 shares outstanding, without 1,000,000 held in treasury.', undefined, []],
  ])('of an older report says “%s”', async (count, listing, expected) => {
    const { data } = await read({ 'a.htm': plainReport({ count, listing }) });
    expect([counts(data), texts(data)]).toEqual([expected, ['ACME 2024-02-12']]);
  });

  it('finds a ticker that it does not state by the name, the file’s name or the choice, or else says so', async () => {
    const file = plainReport({ listing: 'Bolt Inc’s common stock trades under the symbol “BOLT”.' });
    const symbols = async (...args: Parameters<typeof read>) =>
      (await read(...args)).data.texts.map(({ symbol }) => symbol);
    expect(
      await symbols({ 'd10k.htm': file, 'securities.csv': 'symbol,name\nACM,"Acme Corporation"\n' }),
    ).toEqual(['ACM']);
    expect(await symbols({ 'acme-10k.htm': file })).toEqual(['ACME']);
    expect(await symbols({ 'd10k.htm': file }, { choices: { 'd10k.htm': { symbol: 'AC' } } })).toEqual([
      'AC',
    ]);
    expect((await read({ 'd10k.htm': file }, { tolerant: true })).warnings.join()).toContain(
      'it does not state its ticker',
    );
  });

  it('goes under today’s ticker where the prices are', async () => {
    const { data } = await read({
      'a.htm': inlineReport({}),
      'securities.csv': 'symbol,name,cik\nNUCO,Newco,0001234\n',
      'NUCO.csv': 'date,close\n2024-03-01,5\n',
    });
    expect(texts(data)).toEqual(['NUCO 2024-02-12']);
  });
});

describe('revenue', () => {
  const of = async (...tables: Figure[][]) =>
    lines((await read({ 'a.htm': inlineReport({ tables: [[['Total', 100]], ...tables] }) })).data);

  it('has each subtotal over its parts, in one table or two', async () => {
    const product = (name: string, revenue: number): Figure => [name, revenue, { product: name }];
    expect(
      await of(
        [product('Licences', 70), product('Devices', 30)],
        [product('Hosted', 20), product('Managed', 25), product('Online', 45), product('Installed', 25)],
      ),
    ).toEqual([
      'product 1: Licences 70',
      'product 1: Online 45 in Licences',
      'product 1: Hosted 20 in Online',
      'product 1: Managed 25 in Online',
      'product 1: Installed 25 in Licences',
      'product 1: Devices 30',
    ]);
  });

  it('keeps apart what overlaps: a second division of one axis, and a line “of which”', async () => {
    expect(
      await of(
        [
          ['Goods', 45, { product: 'Goods' }],
          ['Services', 55, { product: 'Services' }],
        ],
        [
          ['Office', 50, { product: 'Office' }],
          ['Games', 32, { product: 'Games' }],
          ['Search', 18, { product: 'Search' }],
        ],
        [
          ['Americas', 60, { geography: 'Americas' }],
          ['Canada', 11, { geography: 'Canada' }],
          ['Europe', 40, { geography: 'Europe' }],
        ],
      ),
    ).toEqual([
      'product 1: Office 50',
      'product 1: Games 32',
      'product 1: Search 18',
      'product 2: Goods 45',
      'product 2: Services 55',
      'geography 1: Americas 60',
      'geography 1: Europe 40',
      'geography 2: Canada 11',
    ]);
  });

  it('takes segments from a table each, and sales to outsiders before the gross', async () => {
    expect(
      await of(
        [
          ['Net sales', 75, { segment: 'CloudServices', items: 'OperatingSegments' }],
          ['Net sales', 5, { segment: 'CloudServices', items: 'IntersegmentElimination' }],
          ['Net sales', 70, { segment: 'CloudServices' }],
        ],
        [['Net sales', 30, { segment: 'Retail', items: 'OperatingSegments' }]],
      ),
    ).toEqual(['segment 1: Cloud Services 70', 'segment 1: Retail 30']);
  });
});

it('names a report that is cut short or quarterly, and reads the rest', async () => {
  const { data, warnings } = await read({
    'cut.htm': inlineReport({}).slice(0, -200),
    'q.htm': inlineReport({ form: '10-Q' }),
    'whole.htm': inlineReport({}),
  });
  expect(warnings).toEqual([
    'cut.htm is left out: it is cut short. Download it again.',
    'q.htm is left out: it is a 10-Q, and not an annual report.',
  ]);
  expect(texts(data)).toEqual(['ACME 2024-02-12']);
});

const REAL = '../shared/filings/10k';
it.skipIf(!existsSync(REAL))('reads the real reports of Alphabet and Amazon', async () => {
  const names = ['googl-10-k-2025-02-05.html.gz', 'amzn-10-k-2025-02-07.html.gz'];
  const { data } = await read(
    Object.fromEntries(names.map((name) => [name, readFileSync(`${REAL}/${name}`)])),
  );
  expect(data.texts.map(({ text }) => text.match(/cloud/gi)?.length)).toEqual([16, 16, 1]);
  expect(counts(data)).toEqual(['GOOGL 5833000000', 'GOOG 5497000000', 'AMZN 10597729352']);
  expect(lines(data)).toEqual(
    expect.arrayContaining([
      'segment 1: Amazon Web Services 107556',
      'product 2: Net service sales 365648',
      'segment 1: YouTube ads 36147 in Google advertising',
    ]),
  );
});
