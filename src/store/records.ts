import * as v from 'valibot';
import type { ImportChoices } from '../engine/data/dataset/importChoices';
import { InputError } from '../engine/InputError';
import { PortfolioSchema } from '../engine/portfolio/account/portfolio';
import { finite, fraction, text } from '../engine/rules/fields';
import { parseRuleBook } from '../engine/rules/parseRuleBook';
import { ScenarioSchema } from '../engine/scenario/scenario';
import { DataSetNotesSchema } from './dataSetNotes';
import { IndexSchema } from './indexRecord';
import { nounOf, type TableName } from './titles';

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

const DataSetSchema = v.object({
  id: text,
  name: text,
  /** Invented. Whatever `parts` lacks is made from the demo's seed. */
  demo: v.boolean(),
  /** For each field of its market data, the ids of the stored parts that hold it. */
  parts: v.record(v.string(), v.array(text)),
  /** Absent while it has no prices. */
  coverage: v.optional(v.object({ securities: finite, firstDay: finite, lastDay: finite })),
  notes: DataSetNotesSchema,
});

/** The user's import choices for one layout of file, which is its id. */
const LayoutSchema = v.object({ id: text, choices: v.custom<ImportChoices>(isObject) });

const SettingsSchema = v.object({
  id: v.literal('settings'),
  /** Absent to follow the system. */
  theme: v.optional(v.picklist(['light', 'dark'])),
  firmName: v.optional(v.string()),
  firmLogo: v.optional(v.pipe(v.string(), v.startsWith('data:image/', 'must be an image'))),
  /** Replaces the built-in notice that back-tested results are hypothetical. */
  notice: v.optional(v.string()),
  /** A yearly fraction. */
  riskFreeRate: v.optional(v.pipe(finite, v.minValue(-0.1), v.maxValue(1))),
  /** By domicile. These override the built-in rates, and a data set's own override these. */
  withholding: v.optional(v.record(v.pipe(v.string(), v.regex(/^[A-Z]{2}$/)), fraction)),
});

export type DataSet = v.InferOutput<typeof DataSetSchema>;
export type IndexRecord = v.InferOutput<typeof IndexSchema>;
export type Settings = v.InferOutput<typeof SettingsSchema>;

const SCHEMAS = {
  dataSets: DataSetSchema,
  indices: IndexSchema,
  scenarios: ScenarioSchema,
  portfolios: PortfolioSchema,
  layouts: LayoutSchema,
  settings: SettingsSchema,
} satisfies Record<TableName, v.GenericSchema>;

export { nounOf, type TableName };
export type Records = { [T in TableName]: v.InferOutput<(typeof SCHEMAS)[T]> };

/** Throws unless the record is fit to store. */
export function checkRecord(table: TableName, record: unknown): void {
  const { issues } = v.safeParse(SCHEMAS[table], record, { abortEarly: true });
  if (issues) {
    const fault = `${v.getDotPath(issues[0]) ?? 'it'} ${issues[0].message}`;
    throw new InputError(`The ${nounOf(table)} is not valid: ${fault}.`);
  }
  if (table === 'indices') parseRuleBook((record as IndexRecord).book);
}
