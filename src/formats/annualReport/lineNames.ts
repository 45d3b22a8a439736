import type { Line } from './breakdowns';

const SAYS_NOTHING = /^(?:(?:net|operating|external|segment) )*(?:sales|revenues?)\b|customers|^\W*$/i;
const STANDARD_NAMES = new Map([['NonUs', 'Outside the United States']]);

function memberName(member: string): string {
  const [prefix, name = prefix] = member.split(':');
  if (prefix === 'country' && /^[A-Z]{2}$/.test(name))
    return new Intl.DisplayNames('en', { type: 'region' }).of(name) ?? name;
  const stem = name.replace(/(?<=.)(Segment)?Member$/, '');
  return (
    STANDARD_NAMES.get(stem) ??
    stem.replace(/(?<=[a-z]{2})(?=[A-Z\d])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, ' ').replace(/ And /g, ' and ')
  );
}

/** The words of a line's own row, where they tell it from the others. Otherwise the name that it is tagged with. */
export function lineName({ member, label = '' }: Line, all: readonly Line[]): string {
  const words = label
    .replace(/(\s*\((\d+|[a-z])\),?)+$|[*:]+$/, '')
    .replace(/^total\b ?| total$/gi, '')
    .trim();
  const isShared = all.some((other) => other.member !== member && other.label === label);
  return isShared || words.length > 70 || SAYS_NOTHING.test(words) ? memberName(member) : words;
}
