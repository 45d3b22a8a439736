import { randomBytes } from 'node:crypto';
import { closeSync, fstatSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import { mergeMarketData } from '../../src/engine/data/dataset/mergeMarketData';
import { settleFilings } from '../../src/engine/data/filings/settleFilings';
import { EMPTY_MARKET_DATA } from '../../src/engine/data/market/marketData';
import { readSources } from '../../src/formats/readSources';
import {
  closesCsv,
  COVER,
  factsJson,
  fileOf,
  packed,
  quarter,
  submissionsJson,
  tickersJson,
  zip64,
} from '../fixtures/data/inventedFilings';
import { medians, megabytes, ms, report, timed } from './measure';

const QUARTERS = Array.from({ length: 60 }, (_, at) => at - 40);
const FLOWS = ['Revenues', 'NetIncomeLoss', 'NetCashProvidedByUsedInOperatingActivities'];
const BALANCES = ['StockholdersEquity', 'LongTermDebtNoncurrent', 'LongTermDebtCurrent', 'CommercialPaper'];

/** Of the size of a large company's: 60 filings, each repeating the year before, and most tags of no use to us. */
function companyFacts(cik) {
  let seed = cik;
  const next = () => (seed = (seed * 48271) % 2147483647);
  const entries = (isFlow, value) =>
    QUARTERS.flatMap((at) =>
      [at - 4, at].flatMap((of) => {
        const starts = isFlow
          ? new Set([of, of - (of & 3)].map((first) => quarter(first).start))
          : [undefined];
        return [...starts].map((start) => ({
          start,
          end: quarter(of).end,
          filed: quarter(at).filed,
          val: value(),
        }));
      }),
    );
  const others = Array.from({ length: 130 }, (_, at) => `Other${at}`);
  return factsJson(cik, {
    [COVER]: QUARTERS.map((at) => ({
      end: quarter(at).cover,
      filed: quarter(at).filed,
      val: 1e9 - at * 1e6,
    })),
    'dei:EntityPublicFloat': QUARTERS.filter((at) => at % 4 === 0).map((at) => ({
      end: quarter(at - 2).end,
      filed: quarter(at).filed,
      val: 45e9,
    })),
    WeightedAverageNumberOfSharesOutstandingBasic: entries(true, () => 1e9),
    ...Object.fromEntries(FLOWS.map((tag) => [tag, entries(true, next)])),
    ...Object.fromEntries([...BALANCES, ...others].map((tag, at) => [tag, entries(at > 70, next)])),
  });
}

function submissions(cik) {
  const column = (make) => Array.from({ length: 1000 }, (_, at) => make(at));
  const columns = Array.from({ length: 10 }, (_, k) => [
    `column${k}`,
    column((at) => `${(cik * 7919 + at * 104729 * (k + 1)) % 1e9}-25`),
  ]);
  const recent = { filingDate: column((at) => quarter(-(at >> 4)).filed), ...Object.fromEntries(columns) };
  return submissionsJson(cik, [`T${cik}`], { filings: { recent, files: [] } });
}

/** Writes a zip with the wanted entries spread among others of `fillerBytes` each. */
function writeZip(path, count, fillerBytes, wanted) {
  const filler = packed(JSON.stringify(randomBytes(fillerBytes).toString('base64')));
  const every = Math.floor(count / wanted.length);
  function* entries() {
    for (let at = 0; at < count; at++) {
      const own = at % every === 0 && wanted[at / every];
      yield own ? [fileOf(at / every + 1), own] : [fileOf(1e6 + at), filler];
    }
  }
  const descriptor = openSync(path, 'w+');
  let held = [];
  for (const part of zip64(entries())) {
    if (held.push(part) < 2000) continue;
    writeSync(descriptor, Buffer.concat(held));
    held = [];
  }
  writeSync(descriptor, Buffer.concat(held));
  const read = (start, end) => {
    const bytes = Buffer.allocUnsafe(end - start);
    readSync(descriptor, bytes, 0, bytes.length, start);
    return bytes;
  };
  return { size: fstatSync(descriptor).size, read, close: () => (closeSync(descriptor), rmSync(path)) };
}

async function imported(zip, stored, onProgress) {
  const { data, warnings } = await readSources([{ name: 'bulk.zip', content: zip }], { stored, onProgress });
  const settled = settleFilings(mergeMarketData(stored, data).data, { previous: stored });
  const given = new Set(settled.facts.map(({ symbol }) => symbol)).size;
  if (given !== stored.prices.size || warnings.length > 0)
    throw new Error(`${given} companies were read. ${warnings}`);
}

/** The most that is alive at any report of progress, above what was before. */
async function peakMemory(zip, stored) {
  const alive = () => {
    // Buffers are freed only at the collection after the one that finds them dead.
    globalThis.gc();
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  // Buffers are let go a moment after they are collected.
  for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => setTimeout(resolve, 20, alive()));
  const before = alive();
  let [peak, reports] = [0, 0];
  await imported(zip, stored, () => {
    if (reports++ % 32 === 0) peak = Math.max(peak, alive() - before);
  });
  return peak;
}

const ZIPS = [
  { name: 'companyfacts.zip', make: companyFacts, companies: 100, count: 20_000, fillerBytes: 68_000 },
  { name: 'submissions.zip', make: submissions, companies: 500, count: 1_000_000, fillerBytes: 1_300 },
];

export async function benchFilings() {
  const folder = mkdtempSync(join(tmpdir(), 'indexwright-'));
  try {
    for (const { name, make, companies, count, fillerBytes } of ZIPS) {
      const ciks = Array.from({ length: companies }, (_, at) => at + 1);
      const wanted = ciks.map((cik) => packed(make(cik)));
      const sources = [
        { name: 'prices.csv', content: closesCsv(Object.fromEntries(ciks.map((cik) => [`T${cik}`, 50]))) },
        { name: 'company_tickers_exchange.json', content: tickersJson(ciks.map((cik) => [cik, `T${cik}`])) },
      ];
      const stored = settleFilings((await readSources(sources, { stored: EMPTY_MARKET_DATA })).data);
      const small = writeZip(join(folder, 'small.zip'), Math.max(6000, count / 50), fillerBytes / 4, wanted);
      const large = writeZip(join(folder, 'large.zip'), count, fillerBytes, wanted);
      const [bare, ours] = await medians(
        3,
        1,
        () => timed(() => wanted.forEach(({ bytes }) => JSON.parse(inflateRawSync(bytes).toString()))),
        () => timed(() => imported(large, stored)),
      );
      const what = `${megabytes(large.size)}, ${count.toLocaleString('en-US')} entries`;
      report(
        `${companies} companies from ${name}`,
        ours / bare,
        '×',
        { atMost: 2 },
        `${ms(ours)} against ${ms(bare)}; ${what}`,
      );
      const [least, most] = [await peakMemory(small, stored), await peakMemory(large, stored)];
      report(
        `  memory added by a zip ${Math.round(large.size / small.size)} times as large`,
        (most - least) / 1e6,
        'MB',
        { atMost: 5 },
        `${megabytes(most)} against ${megabytes(least)}`,
      );
      small.close();
      large.close();
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
