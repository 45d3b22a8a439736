import type { DataSet } from '../../../../store/records';

const MOST_WORKERS = 8;
/** Each worker holds its own copy of the data, and all the copies must fit in this many bytes. */
const MEMORY = 1.2e9;
/** A close, a volume, a day and a filled price, on five days in seven. */
const BYTES_A_DAY = 20;

/** How many workers a sweep uses: the number asked for, or one to a core as far as memory allows. */
export function poolSize(asked: string | null, cores: number, coverage: DataSet['coverage']): number {
  const bytes = coverage ? coverage.securities * (coverage.lastDay - coverage.firstDay) * BYTES_A_DAY : 0;
  const size = Math.floor(Number(asked)) || Math.min(cores, Math.floor(MEMORY / bytes));
  return Math.min(Math.max(size, 1), MOST_WORKERS);
}
