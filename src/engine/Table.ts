export type Cell = string | number | null;

/** Rows of results, ready to be written as CSV or as one sheet of a workbook. */
export interface Table {
  readonly name: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}
