const ITEM = String.raw`^(?:part (?:i|1)\b\W*)?i ?tems? ?`;
const item = (number: string): RegExp => new RegExp(`${ITEM}(?:${number})`, 'i');

interface Bounds {
  readonly start: RegExp;
  readonly end: RegExp;
}

/** Reports before 2006 have no Item 1A, and oil companies join Items 1 and 2. */
const DOMESTIC: readonly Bounds[] = [
  {
    start: item(String.raw`[1il](?![\da-z]|\.\d|\W?\(?[a-c]\b)|1 ?business|1\W?\(a\)\W*(?:general|business)`),
    end: item(String.raw`[1il]\W{0,2}a\)?\W*(?:$|risk)|1[bc]\b|[23](?!\d)`),
  },
  // Some put the items in an order of their own, with an index to them at the back.
  { start: /^(?:our |description of (?:the )?)?business$/i, end: /^risk factors$/i },
];
const FOREIGN: readonly Bounds[] = [
  {
    start: item(String.raw`4(?![\da-z]|\.\d|\W?[a-d]\b)`),
    end: item(String.raw`4\W?a\W*(?:$|unresolved)|5(?!\d)`),
  },
];

/** Less is an entry in the table of contents, or a pointer to another document. */
const LEAST_CHARACTERS = 300;
const LONGEST_HEADING = 100;
/** A sentence that has wrapped so that a line starts with the name of an item. */
const REFERENCE =
  /\b(?:of this|in this|herein|for (?:a|more|further|additional)|above|below)\b|^item \w+,|["”]\W*(?:\w+ ){3}/i;
const PAGE_FURNITURE = /^(?:table of contents|index|part i|(?:page )?\W{0,2}\d{1,3}\W{0,2})$/i;

function isHeading(line: string, pattern: RegExp): boolean {
  const opening = line.slice(0, LONGEST_HEADING);
  if (!pattern.test(opening)) return false;
  if (line.length <= LONGEST_HEADING) return !REFERENCE.test(line);
  // A heading may run into its first paragraph.
  return /^\w+ ?\w+[.:] ?(?:BUSINESS|RISK FACTORS|PROPERTIES|(?:Business|Risk Factors|Properties)[.:]? [A-Z])/.test(
    opening,
  );
}

/** The longest stretch between the two headings: each also stands in the contents, and may head every page. */
function between(lines: readonly string[], { start, end }: Bounds): string | undefined {
  let best = '';
  let body: string[] | undefined;
  const isEntry = (): boolean =>
    (body ?? []).every((line) => line.length < LONGEST_HEADING / 2 || /\d$/.test(line));
  for (const line of lines) {
    if (isHeading(line, end)) {
      const text = body && !isEntry() ? body.join('\n') : '';
      if (text.length > best.length) best = text;
      body = undefined;
    } else if (isHeading(line, start)) {
      if (!body || isEntry()) body = [];
      if (line.length > LONGEST_HEADING) body.push(line);
    } else if (!PAGE_FURNITURE.test(line)) body?.push(line);
  }
  return best.length >= LEAST_CHARACTERS ? best : undefined;
}

/** What the company says that it does: Item 1 of a 10-K, or Item 4 of a 20-F. */
export function businessSection(lines: readonly string[], form: string): string | undefined {
  for (const bounds of form.startsWith('20-F') ? FOREIGN : DOMESTIC) {
    const text = between(lines, bounds);
    if (text) return text;
  }
  return undefined;
}
