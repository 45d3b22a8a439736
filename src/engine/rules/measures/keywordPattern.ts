const WORD = '[\\p{L}\\p{N}]';

function escaped(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\/]/g, '\\$&');
}

/** The word's singular and regular plural, whichever of the two was typed. */
function bothNumbers(word: string): string[] {
  const forms = new Set([word, `${word}s`]);
  if (/[^aeiou]y$/.test(word)) forms.add(`${word.slice(0, -1)}ies`);
  if (/(s|x|z|ch|sh|o)$/.test(word)) forms.add(`${word}es`);
  if (/...ies$/.test(word)) forms.add(`${word.slice(0, -3)}y`);
  if (/(ss|x|z|ch|sh)es$/.test(word)) forms.add(word.slice(0, -2));
  // The length spares "news" and "SaaS"; the endings spare "wireless", "analysis" and "logistics".
  if (/^.{4,}s$/.test(word) && !/(ss|us|is|ics)$/.test(word)) forms.add(word.slice(0, -1));
  return [...forms];
}

/** Letter by letter, because one pattern holds words in capitals and words in any case. */
function inAnyCase(word: string): string {
  return escaped(word).replace(/\p{Ll}/gu, (letter) =>
    letter.toUpperCase().length === 1 ? `[${letter}${letter.toUpperCase()}]` : letter,
  );
}

/** A word typed in capitals, without the small s of a plural: "CPU" for "CPUs". */
function capitalsOf(word: string): string | undefined {
  const stem = word.length > 2 ? word.replace(/s$/, '') : word;
  return /\p{Lu}/u.test(stem) && !/\p{Ll}/u.test(stem) ? stem : undefined;
}

function wordPattern(word: string, isLast: boolean): string {
  const capitals = capitalsOf(word);
  if (!isLast) return capitals ? escaped(word) : inAnyCase(word.toLowerCase());
  if (!capitals) return `(?:${bothNumbers(word.toLowerCase()).map(inAnyCase).join('|')})`;
  // "REITS" is a plural, but "ITS" is not.
  const plurals =
    capitals.length > 2 ? bothNumbers(capitals.toLowerCase()).map((form) => form.toUpperCase()) : [];
  return `(?:${[...new Set([capitals, `${capitals}s`, ...plurals])].map(escaped).join('|')})`;
}

/** Whole words, in any case unless typed in capitals. Longer phrases come first, so that a passage counts once. */
export function keywordPattern(keywords: readonly string[]): RegExp | undefined {
  const phrases = keywords
    .map((keyword) => keyword.split(/[\s\p{Pd}]+/u).filter(Boolean))
    .filter((words) => words.length > 0)
    .sort((a, b) => b.length - a.length)
    .map((words) => words.map((word, k) => wordPattern(word, k === words.length - 1)).join('[\\s\\p{Pd}]+'));
  return phrases.length === 0
    ? undefined
    : new RegExp(`(?<!${WORD})(?:${phrases.join('|')})(?!${WORD})`, 'gu');
}
