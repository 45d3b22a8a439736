const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
// A spreadsheet turns 2:1 into the time 02:01 or 2:01:00 AM.
const RATIO = new RegExp(
  String.raw`^${NUMBER}[ -]*(?::|/|for|für|pour|por)[ -]*${NUMBER}(?::00)?(?: am)?(?: (?:reverse )?(?:stock )?splits?)?$`,
  'i',
);

/** Shares after per share before, from 2:1, 3/2 or "1-for-10". Undefined for anything else, a plain number too. */
export function parseSplitRatio(text: string): number | undefined {
  const parts = RATIO.exec(text);
  if (!parts) return undefined;
  const [after, before] = [parts[1], parts[2]].map((part) =>
    Number(part.replace(/,(?=000$)/, '').replace(',', '.')),
  );
  return after > 0 && before > 0 ? after / before : undefined;
}
