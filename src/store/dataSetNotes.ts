import * as v from 'valibot';

/** What is kept about a data set beside its market data. JSON-safe, and every entry optional. */
export const DataSetNotesSchema = v.object({
  /** Oldest first. `day` is the day of the import. */
  imports: v.optional(v.array(v.object({ day: v.number(), files: v.string(), contents: v.string() }))),
  assumptions: v.optional(v.array(v.object({ topic: v.string(), text: v.string() }))),
  /** The keys of the health findings that the user has chosen to ignore. */
  ignored: v.optional(v.array(v.string())),
});
