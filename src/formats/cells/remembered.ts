const MOST = 20_000;
const LONGEST = 80;

/** A copy of a cell. A slice of a chunk of text would keep the whole chunk in memory. */
export function detached(text: string): string {
  return text.length < 13 ? text : [...text].join('');
}

/** Remembers a function's answers for short texts, since a folder's files repeat the same headers and dates. */
export function remembered<T>(work: (text: string) => T): (text: string) => T {
  const answers = new Map<string, T>();
  return (text) => {
    const known = answers.get(text);
    if (known !== undefined || answers.has(text)) return known as T;
    if (text.length > LONGEST) return work(text);
    if (answers.size >= MOST) answers.clear();
    const key = detached(text);
    const answer = work(key);
    answers.set(key, answer);
    return answer;
  };
}
