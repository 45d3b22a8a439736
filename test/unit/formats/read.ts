import { isoDate } from '../../../src/engine/calendar/day';
import type { MarketData } from '../../../src/engine/data/market/marketData';
import type { Reading, ReadOptions, Source } from '../../../src/formats/reading';
import { readSources } from '../../../src/formats/readSources';
import { nativeFiles } from '../../../src/formats/write/nativeFiles';

/** Takes the indentation off a file that is written within a test. */
export const text = (lines: string) => lines.replace(/^\n/, '').replace(/^ +/gm, '');

export function read(files: Record<string, Source['content']>, options?: ReadOptions) {
  const sources = Object.entries(files).map(([name, content]) => ({
    name,
    content: typeof content === 'string' ? text(content) : content,
  }));
  return readSources(sources, options);
}

export function closes({ prices }: MarketData) {
  const lines = [...prices].map(([symbol, { days, closes }]) => [
    symbol,
    Array.from(days, (day, at) => `${isoDate(day)} ${closes[at]}`).join(', '),
  ]);
  return Object.fromEntries(lines);
}

export function actions(data: MarketData) {
  return data.actions
    .map(({ day, symbol, type, amount, ratio, amountBasis }) =>
      [isoDate(day), symbol, type, amount ?? ratio, amountBasis].filter(Boolean).join(' '),
    )
    .sort();
}

export function lines({ statements }: Reading) {
  return statements
    .flatMap((statement) => statement.lines)
    .map(({ kind, symbol, quantity, value, weight }) =>
      [kind, symbol, quantity, value, weight].map((each) => each ?? '-').join(' | '),
    );
}

export const basisOf = (data: MarketData, symbol: string) =>
  data.securities.find((record) => record.symbol === symbol)?.priceBasis;

export const topics = ({ questions }: Reading) =>
  questions.map(({ topic, blocking }) => (blocking ? `${topic}!` : topic));

export const exported = (data: MarketData) =>
  Object.fromEntries(nativeFiles(data).map((file) => [file.name, [...file.parts()].join('')]));
