import type { Day } from '../../engine/calendar/day';
import { InputError } from '../../engine/InputError';
import { parseDate } from '../cells/parseDate';
import { businessSection } from './businessSection';
import type { ShareClass } from './cover';
import { knownDay, type KnownDay } from './knownDay';
import { plainCover } from './plainCover';
import { readMarkup } from './readMarkup';
import { revenueLines, type RevenueLine } from './revenueLines';
import { taggedCover } from './taggedCover';

export interface AnnualReport {
  readonly form: string;
  readonly name?: string;
  readonly cik?: string;
  readonly period: Day;
  readonly known: KnownDay;
  readonly classes: readonly ShareClass[];
  readonly business?: string;
  readonly revenue: readonly RevenueLine[];
}

const ANNUAL_FORM = /^(10-K|20-F|40-F)/;

/** A whole submission has the SEC's header, then the report, then its exhibits. */
function unwrapped(text: string): { header: string; html: string } {
  const start = /^\s*(<SEC-|<DOCUMENT>|-----BEGIN)/i.test(text) ? /<TEXT>/i.exec(text) : null;
  if (!start) return { header: '', html: text };
  const [body] = text.slice(start.index + start[0].length).split(/<\/TEXT>/i, 1);
  const isHtml = /<(html|p|div)\b/i.test(body.slice(0, 50_000));
  return { header: text.slice(0, start.index), html: isHtml ? body : `<pre>${body}</pre>` };
}

/** Throws the reason why the file is left out. */
export function readAnnualReport(file: string, text: string): AnnualReport {
  const { header, html } = unwrapped(text);
  const stated = (label: string): string | undefined => new RegExp(`${label}:\\s*(.*\\S)`).exec(header)?.[1];
  const statedDay = (label: string): Day | undefined => {
    const day = parseDate(stated(label) ?? '');
    return typeof day === 'number' ? day : undefined;
  };
  const markup = readMarkup(html);
  const tagged = taggedCover(markup);
  const plain =
    tagged.period !== undefined && tagged.classes.some(({ symbol }) => symbol)
      ? tagged
      : plainCover(markup.lines);

  const form = tagged.form ?? stated('CONFORMED SUBMISSION TYPE') ?? plain.form;
  if (!form) throw new InputError('it is a web page, and not an annual report');
  if (!ANNUAL_FORM.test(form)) throw new InputError(`it is a ${form.slice(0, 20)}, and not an annual report`);
  if (/<html\b/i.test(html) && !/<\/(html|body)>/i.test(html.slice(-5000)))
    throw new InputError('it is cut short. Download it again');
  const period = tagged.period ?? plain.period ?? statedDay('CONFORMED PERIOD OF REPORT');
  if (period === undefined) throw new InputError('its cover does not say which year it is for');

  const classes =
    plain.classes.some(({ symbol }) => symbol) || tagged.classes.length === 0
      ? plain.classes
      : tagged.classes;
  const counted = Math.max(period, ...classes.flatMap(({ countedOn }) => countedOn ?? []));
  return {
    form,
    period,
    classes,
    name: tagged.name ?? plain.name ?? stated('COMPANY CONFORMED NAME'),
    cik: tagged.cik ?? stated('CENTRAL INDEX KEY')?.replace(/^0+/, ''),
    known: knownDay({
      file,
      lines: markup.lines,
      form,
      period,
      counted,
      filed: statedDay('FILED AS OF DATE'),
    }),
    business: businessSection(markup.lines, form),
    revenue: revenueLines(markup, period),
  };
}
