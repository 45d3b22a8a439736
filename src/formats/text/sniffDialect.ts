/** How a text file's lines split into cells. */
export interface Dialect {
  readonly separator: string;
  /** Rewrites whole lines so that they split on `separator`. */
  readonly repair?: (lines: string) => string;
}

const SAMPLE_LINES = 60;
/** Decimal commas can be as regular as a separator, so any of these is preferred to a comma. */
const RIVALS = ['\t', ';', '|'];

/** How many lines agree on the number of cells, which must be more than one. */
function agreement(lines: readonly string[], separator: string | RegExp): number {
  const linesByWidth = new Map<number, number>();
  for (const line of lines) {
    const width = line.split(separator).length;
    if (width > 1) linesByWidth.set(width, (linesByWidth.get(width) ?? 0) + 1);
  }
  return Math.max(0, ...linesByWidth.values());
}

function linesOf(text: string): string[] {
  return text
    .split('\n', 4 * SAMPLE_LINES)
    .map((line) => line.replace(/^ +| {1,200}$/g, ''))
    .filter((line) => line !== '' && !line.startsWith('# '))
    .slice(0, SAMPLE_LINES);
}

function unwrap(lines: string): string {
  return lines.replace(/^"(.*)"$/gm, (_, inner: string) => inner.replaceAll('""', '"'));
}

function spacesToTabs(gap: RegExp): Dialect {
  return { separator: '\t', repair: (lines) => lines.replace(/^ +/gm, '').replace(gap, '\t') };
}

export function sniffDialect(head: string): Dialect {
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(head);
  if (declared) return { separator: declared[1] };
  // The usual case, settled without looking further: a line of plain words between commas, then figures.
  if (/^[\w .]+(,[\w .]+){2,}\n\d[^;\t|\n]*\n/.test(head.slice(0, 1000))) return { separator: ',' };

  const lines = linesOf(head.replace(/"[^"]*"/g, 'q'));
  const commas = agreement(lines, ',');
  const [rival, rivalLines] = RIVALS.map((each) => [each, agreement(lines, each)] as const).reduce(
    (best, each) => (each[1] > best[1] ? each : best),
  );
  if (rivalLines >= Math.min(2, lines.length) && rivalLines > 0.6 * commas) return { separator: rival };

  const most = 0.8 * lines.length;
  const onlyInFigures = lines.every((line) => !/\D,|,\D/.test(line)) && !lines[0]?.includes(',');
  if (commas === 0 || onlyInFigures) {
    if (agreement(lines, / {2,}/) >= most) return spacesToTabs(/ {2,}/g);
    if (lines.length > 1 && agreement(lines, / +/) >= most) return spacesToTabs(/ +/g);
  }
  // A spreadsheet that opened the file with the wrong separator saves each line as one quoted cell.
  if (commas === 0 && rivalLines === 0 && lines.length > 1 && lines.includes('q')) {
    const inner = unwrap(head);
    if (inner !== head && agreement(linesOf(inner), /[,;]/) >= most) {
      return { separator: /^[^\n]*;/.test(inner) ? ';' : ',', repair: unwrap };
    }
  }
  return {
    separator:
      rivalLines > commas ||
      (rivalLines > 0 && !lines[0].includes(',') && (commas < 2 || lines[0].includes(rival)))
        ? rival
        : ',',
  };
}
