import * as v from 'valibot';
import { SPLIT_EVIDENCE } from '../../engine/data/market/filer';
import { SECURITY_TYPES } from '../../engine/data/market/marketData';
import { InputError } from '../../engine/InputError';
import { counted } from '../../engine/text/numbers';
import type { ReadDocument } from '../reading';
import { fieldOf } from './json';

const day = v.pipe(v.number(), v.integer(), v.minValue(-1e5), v.maxValue(3e6));
const positive = v.pipe(v.number(), v.finite(), v.gtValue(0));
const text = v.optional(v.string());
const filed = { form: v.string(), period: day, filed: day };

const KEPT = v.object({
  filers: v.array(
    v.object({
      cik: v.string(),
      name: text,
      accounts: v.optional(
        v.object({
          lastFiled: day,
          isForeign: v.boolean(),
          counts: v.array(v.object({ ...filed, shares: positive, note: text })),
          splits: v.array(
            v.object({
              ratio: positive,
              after: day,
              by: day,
              stated: v.optional(day),
              evidence: v.picklist(SPLIT_EVIDENCE),
            }),
          ),
          floats: v.array(v.object({ ...filed, dollars: positive })),
          figures: v.array(
            v.object({
              ...filed,
              currency: v.string(),
              values: v.record(v.string(), v.pipe(v.number(), v.finite())),
            }),
          ),
        }),
      ),
      profile: v.optional(
        v.object({ lastFiled: v.optional(day), sic: text, industry: text, sector: text, domicile: text }),
      ),
      refused: v.optional(v.array(v.string())),
    }),
  ),
  directory: v.array(
    v.object({
      symbol: v.string(),
      name: text,
      cik: text,
      cusip: text,
      isin: text,
      exchange: text,
      type: v.optional(v.picklist(SECURITY_TYPES)),
      rank: v.optional(v.number()),
      listedAs: text,
    }),
  ),
});

/** The `filings.json` of a data set that we wrote. Undefined if the JSON is of another kind. */
export function keptFilings(file: string, json: unknown): ReadDocument | undefined {
  if (fieldOf(json, 'indexwright') !== 'filings') return undefined;
  const parsed = v.safeParse(KEPT, json);
  if (!parsed.success) throw new InputError(`${file}: it is damaged at ${v.getDotPath(parsed.issues[0])}.`);
  const { filers, directory } = parsed.output;
  return {
    kind: 'Filings kept with a data set',
    about: counted(filers.length, 'company', 'companies'),
    gave: `Their figures as filed, and ${counted(directory.length, 'ticker')}`,
    data: parsed.output,
  };
}
