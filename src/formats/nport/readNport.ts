import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { tryParseDay, type Day } from '../../engine/calendar/day';
import { InputError } from '../../engine/InputError';
import type { AssetKind } from '../../engine/portfolio/account/statement';
import { quote } from '../cells/cellText';

/** One investment, as filed. */
export interface Investment {
  readonly kind: AssetKind;
  readonly name: string;
  readonly isPreferred: boolean;
  readonly ticker?: string;
  readonly cusip?: string;
  readonly isin?: string;
  /** That of its listing. The value is in dollars. */
  readonly currency: string;
  readonly quantity?: number;
  readonly value: number;
  /** A fraction of the net assets. */
  readonly weight: number;
}

export interface NportFiling {
  readonly name: string;
  readonly day: Day;
  readonly netAssets?: number;
  readonly investments: readonly Investment[];
}

const DERIVATIVE = /^D(CO|CR|E|FE|IR|O)$/;

function child(node: unknown, ...path: string[]): unknown {
  return path.reduce<unknown>((parent, name) => {
    const one: unknown = Array.isArray(parent) ? parent[0] : parent;
    return typeof one === 'object' && one !== null ? Reflect.get(one, name) : undefined;
  }, node);
}

/** Filers write "N/A" or a row of noughts for what they lack. */
function textAt(node: unknown, ...path: string[]): string | undefined {
  const text = child(node, ...path);
  return typeof text === 'string' && !/^(N\/?A|NONE|0{9,}|9{9,}|-?)$/i.test(text)
    ? text.replace(/\s+/g, ' ')
    : undefined;
}

function numberAt(node: unknown, ...path: string[]): number | undefined {
  const text = textAt(node, ...path);
  if (text === undefined) return undefined;
  if (!/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i.test(text))
    throw new InputError(`${quote(text)} in ${path.join('/')} is not a number`);
  return Number(text);
}

function kindOf(node: unknown, category = ''): AssetKind {
  if (child(node, 'derivativeInfo') || DERIVATIVE.test(category))
    return child(node, 'derivativeInfo', 'optionSwaptionWarrantDeriv') ? 'option' : 'other';
  if (category === 'STIV' || category === 'RA') return 'cash';
  if (child(node, 'debtSec') || /^(DBT|ABS|LON|SN)/.test(category)) return 'bond';
  // Shares of other funds and of property trusts are often filed under "other".
  return /^E[CP]$/.test(category) || textAt(node, 'units') === 'NS' ? 'security' : 'other';
}

/** The issuer's name is cut at 30 letters by some filers, and the title is only "Common Stock" for others. */
function nameOf(node: unknown, kind: AssetKind): string | undefined {
  const [name, title] = [textAt(node, 'name'), textAt(node, 'title')];
  if (!name || !title) return name ?? title;
  const [issuer, issue] = [name, title].map((each) => each.toUpperCase().replace(/\W/g, ''));
  if (issue.startsWith(issuer)) return title;
  if (issuer.startsWith(issue)) return name;
  if (kind !== 'security' || /\b(warrants?|rights?|CVRs?)\b/i.test(title)) return `${name}, ${title}`;
  const shareClass = /\b(class|cl|series|ser)[ -][A-C]\b/i.exec(title)?.[0];
  // A fund that is held goes by its own name, and not by that of its trust.
  if (/\b(ETF|fund|portfolio)\b/i.test(title)) return title;
  return shareClass ? `${name} ${shareClass}` : name;
}

function investmentOf(node: unknown, netAssets: number | undefined): Investment {
  const category = textAt(node, 'assetCat');
  const kind = kindOf(node, category);
  const [ticker, isin] = ['ticker', 'isin'].map((name) =>
    textAt(node, 'identifiers', name, '@_value')?.toUpperCase(),
  );
  const cusip = textAt(node, 'cusip')?.toUpperCase();
  const name = nameOf(node, kind) ?? ticker ?? cusip ?? isin ?? 'Unnamed';
  const [value, percent] = [numberAt(node, 'valUSD'), numberAt(node, 'pctVal')];
  const weight =
    percent === undefined ? (value ?? NaN) / (netAssets ?? NaN) : Number(`${percent.toFixed(14)}e-2`);
  if (!Number.isFinite(weight)) throw new InputError(`${quote(name)} has neither a weight nor a value`);
  const isShort = textAt(node, 'payoffProfile') === 'Short' && (kind === 'security' || kind === 'bond');
  const signed = (figure: number): number => (isShort ? -Math.abs(figure) : figure);
  const quantity = numberAt(node, 'balance');
  return {
    kind,
    name,
    ticker,
    cusip,
    isin,
    isPreferred: category === 'EP',
    currency: textAt(node, 'curCd') ?? textAt(node, 'currencyConditional', '@_curCd') ?? 'USD',
    quantity: quantity && signed(quantity),
    value: signed(value ?? weight * (netAssets ?? 0)),
    weight: signed(weight),
  };
}

/** Throws the reason why the file is left out. */
export function readNport(text: string): NportFiling {
  // Starting at the root leaves behind the SEC's header, and any entities that a document type would declare.
  const start = text.search(/<(\w+:)?edgarSubmission\b/);
  const xml = text.slice(start, text.includes('</XML>', start) ? text.indexOf('</XML>', start) : undefined);
  const verdict = /<!(DOCTYPE|ENTITY)/.test(xml) ? undefined : XMLValidator.validate(xml);
  if (verdict !== true) throw new InputError('its XML is damaged or cut short. Download it again');
  const parser = new XMLParser({
    ignoreAttributes: false,
    removeNSPrefix: true,
    parseTagValue: false,
    htmlEntities: true,
    isArray: (name) => name === 'invstOrSec',
  });
  const form = child(parser.parse(xml), 'edgarSubmission', 'formData');
  const day = tryParseDay(textAt(form, 'genInfo', 'repPdDate') ?? '');
  if (day === undefined) throw new InputError('it does not give the date of its holdings (repPdDate)');
  const name = textAt(form, 'genInfo', 'seriesName') ?? textAt(form, 'genInfo', 'regName');
  if (name === undefined) throw new InputError('it does not name its fund');
  const nodes = child(form, 'invstOrSecs', 'invstOrSec');
  if (!Array.isArray(nodes)) throw new InputError('it lists no holdings');
  const netAssets = numberAt(form, 'fundInfo', 'netAssets');
  return { name, day, netAssets, investments: nodes.map((node) => investmentOf(node, netAssets)) };
}
