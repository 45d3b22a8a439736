import { Parser } from 'htmlparser2';

/** Whose figure a tagged one is, and of when. */
export interface Context {
  start?: string;
  end?: string;
  /** Each axis, without its prefix, and its member, with it. */
  readonly members: Map<string, string>;
}

/** A figure or a phrase that carries an inline XBRL tag. */
export interface Tagged {
  /** Without its prefix. */
  readonly name: string;
  readonly isStandard: boolean;
  readonly attributes: Readonly<Record<string, string>>;
  text: string;
  /** Which of the page's tables it stands in, and the first words of its row. */
  readonly table?: number;
  readonly rowLabel?: string;
}

export interface Markup {
  /** What a reader would see: a line for each paragraph, and for each row of a table. */
  readonly lines: readonly string[];
  readonly tagged: readonly Tagged[];
  readonly contexts: ReadonlyMap<string, Context>;
  /** What each unit measures, such as USD. */
  readonly units: ReadonlyMap<string, string>;
}

const BLOCK = /^(p|div|br|hr|li|h[1-6]|tr|table|center|blockquote|pre|d[dt]|page)$/;
const UNSEEN = /^(script|style|title|noscript|template|ix:header)$/;
const ITEM_IN_CELL = /\u2029(?=[^\S\u2029]*item\s)/i;
const STANDARD = /^(dei|us-gaap|ifrs-full):/;

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function tidy(text: string): string {
  return text
    .replace(/[\u00ad\u200b-\u200d\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Takes the words and the tags out of a filing. No tree is built, and nothing in it is run or fetched. */
export function readMarkup(html: string): Markup {
  const lines: string[] = [];
  const tagged: Tagged[] = [];
  const contexts = new Map<string, Context>();
  const units = new Map<string, string>();
  /** For each open element, what to do when it closes. */
  const closers: ((() => void) | undefined)[] = [];
  const collecting = new Set<{ text: string }>();
  const depth = { unseen: 0, cell: 0, pre: 0, table: 0 };
  let [line, tables] = ['', 0];
  let rowLabel: string | undefined;
  let context: Context | undefined;
  let unit = '';

  function endLine(): void {
    for (const words of line.split(ITEM_IN_CELL).map(tidy)) if (words) lines.push(words);
    line = '';
  }

  function within(kind: keyof typeof depth): () => void {
    depth[kind]++;
    return () => depth[kind]--;
  }

  function collect(use: (text: string) => void): () => void {
    const found = { text: '' };
    collecting.add(found);
    return () => {
      collecting.delete(found);
      use(tidy(found.text));
    };
  }

  function openTagged(tag: string, attributes: Record<string, string>): (() => void) | undefined {
    const { name = '' } = attributes;
    // Whole notes are tagged as text too, and only the cover's phrases are wanted.
    if (tag === 'ix:nonnumeric' && (!name.startsWith('dei:') || name.endsWith('TextBlock'))) return undefined;
    const place = depth.table > 0 && { table: tables, rowLabel };
    const fact = { name: localName(name), isStandard: STANDARD.test(name), attributes, text: '', ...place };
    tagged.push(fact);
    return collect((text) => (fact.text = text));
  }

  function openResource(
    tag: string,
    { id = '', dimension = '' }: Record<string, string>,
  ): (() => void) | undefined {
    if (tag === 'context') contexts.set(id, (context = { members: new Map() }));
    if (tag === 'unit') unit = id;
    if (tag === 'measure')
      return collect((text) => units.set(unit, units.has(unit) ? 'ratio' : localName(text)));
    const own = context;
    if (!own) return undefined;
    if (tag === 'startdate') return collect((text) => (own.start = text));
    if (tag === 'enddate' || tag === 'instant') return collect((text) => (own.end = text));
    if (tag === 'explicitmember' || tag === 'typedmember')
      return collect((text) => own.members.set(localName(dimension), text));
    return undefined;
  }

  function open(tag: string, attributes: Record<string, string>): (() => void) | undefined {
    if (tag === 'ix:nonfraction' || tag === 'ix:nonnumeric') return openTagged(tag, attributes);
    if (UNSEEN.test(tag) || /display: *none/i.test(attributes.style ?? '')) return within('unseen');
    if (depth.unseen > 0) return openResource(localName(tag), attributes);
    if (tag === 'pre') return within('pre');
    if (tag === 'table') {
      if (depth.table === 0) tables++;
      return within('table');
    }
    if (tag === 'tr') rowLabel = undefined;
    if (tag !== 'td' && tag !== 'th') return undefined;
    const leave = within('cell');
    return () => {
      leave();
      if (rowLabel === undefined && /\p{L}/u.test(line)) rowLabel = tidy(line);
      line += ' ';
    };
  }

  function breakAt(tag: string): void {
    if (!BLOCK.test(tag)) return;
    // A cell's paragraphs stay on its row, unless the table only lays out the page.
    if (depth.cell > 0 && tag !== 'tr' && line.length < 120) line += '\u2029';
    else endLine();
  }

  new Parser(
    {
      onopentag(tag, attributes) {
        breakAt(tag);
        closers.push(open(tag, attributes));
      },
      onclosetag(tag) {
        closers.pop()?.();
        breakAt(tag);
      },
      ontext(text) {
        for (const found of collecting) found.text += text;
        if (depth.unseen > 0) return;
        for (const [at, part] of (depth.pre > 0 ? text.split('\n') : [text]).entries()) {
          if (at > 0) endLine();
          line += part;
        }
      },
    },
    { recognizeSelfClosing: true },
  ).end(html);
  endLine();
  return { lines, tagged, contexts, units };
}

/** NaN for one that is left empty. */
export function figureOf({ text, attributes: { format = '', scale = '0', sign } }: Tagged): number {
  if (/zero|dash/.test(format)) return 0;
  const digits = /comma-?decimal|numdotcomma|numspacecomma/.test(format)
    ? text.replace(/[. ]/g, '').replace(',', '.')
    : text.replace(/[, ]/g, '');
  return /^\d*\.?\d+$/.test(digits) ? Number(`${sign === '-' ? '-' : ''}${digits}e${scale}`) : NaN;
}
