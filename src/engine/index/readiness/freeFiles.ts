import { hasTickerFile } from '../../data/dataset/hasTickerFile';
import { FILED_FACTS } from '../../data/market/filer';
import type { Market, Security } from '../../data/market/market';
import type { Input } from '../../rules/ruleKind';

/** Files that anyone can download, and that can be imported as they are. */
export type FreeFile =
  'prices' | 'tickers' | 'facts' | 'submissions' | 'directories' | 'reports' | 'nport' | 'members';

export interface FreeFiles {
  readonly files: readonly FreeFile[];
  /** Those that lack something, where they are few enough to fetch one by one. */
  readonly companies?: readonly { readonly symbol: string; readonly cik: string }[];
}

const ONE_BY_ONE = 12;

function fileWith(input: Input, byKeyword: boolean): FreeFile | undefined {
  switch (input.kind) {
    case 'facts':
      if (input.names.some((name) => FILED_FACTS.includes(name))) return 'facts';
      if (input.names.includes('industry')) return 'submissions';
      return input.names.some((name) => name.endsWith('revenue_share')) ? 'reports' : undefined;
    case 'attribute':
      if (input.attribute === 'sector' || input.attribute === 'domicile') return 'submissions';
      return input.attribute === 'currency' ? undefined : 'directories';
    case 'theme':
      return byKeyword ? 'reports' : undefined;
    case 'volumes':
      return 'prices';
    default:
      return undefined;
  }
}

/** The free files that have what some securities lack. One that was imported and did not have it is not named again. */
export function freeFilesFor(
  { data }: Market,
  input: Input,
  lacking: readonly Security[],
  byKeyword: boolean,
): FreeFiles | undefined {
  const filers = new Map(data.filers.map((filer) => [filer.cik, filer]));
  const file = fileWith(input, byKeyword);
  const part = file === 'facts' ? 'accounts' : file === 'submissions' ? 'profile' : undefined;
  const isOfCompanies = part !== undefined || file === 'reports';
  const open = lacking.filter(
    ({ cik, type, currency }) =>
      currency === 'USD' && !(isOfCompanies && type === 'etf') && !(part && filers.get(cik)?.[part]),
  );
  if (!file || open.length === 0) return undefined;
  if (!isOfCompanies) return { files: [file] };

  const needsTickers = part !== undefined && !hasTickerFile(data) && open.some(({ cik }) => !cik);
  const companies = [
    ...new Map(open.flatMap(({ symbol, cik }) => (cik ? [[cik, { symbol, cik }]] : []))).values(),
  ];
  const isFew = companies.length > 0 && companies.length <= ONE_BY_ONE && !needsTickers;
  const alternative = file === 'reports' && input.kind === 'facts' ? (['nport'] as const) : [];
  return {
    files: [...(needsTickers ? (['tickers'] as const) : []), file, ...alternative],
    ...(isFew && { companies }),
  };
}
