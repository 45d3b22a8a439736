import * as v from 'valibot';

/** What is kept about a data set beside its market data. JSON-safe, and every entry optional. */
export const DataSetNotesSchema = v.object({});

export type DataSetNotes = v.InferOutput<typeof DataSetNotesSchema>;
