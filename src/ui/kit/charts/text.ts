export const FONT_SIZE = 11.5;
export const LINE_HEIGHT = 13.5;

/** An estimate for Inter, which spares the layout that measuring would force on every redraw. */
export function textWidth(text: string): number {
  let ems = 0;
  for (const letter of text) {
    ems += /[ .,:'ijlI]/.test(letter)
      ? 0.29
      : /[frt()-]/.test(letter)
        ? 0.39
        : /[mwMW%]/.test(letter)
          ? 0.95
          : /[a-z]/.test(letter)
            ? 0.59
            : 0.69;
  }
  return ems * FONT_SIZE;
}

export function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, textWidth(text)), 0);
}

/** The text, cut short with an ellipsis if it is wider than `width`. */
export function fitText(text: string, width: number): string {
  if (textWidth(text) <= width + 0.5) return text;
  let cut = text.slice(0, Math.ceil(width / 3));
  while (cut && textWidth(`${cut}…`) > width) cut = cut.slice(0, -1);
  return cut && `${cut.trimEnd()}…`;
}

/** At most two lines, broken between words. */
export function wrapText(text: string, width: number): string[] {
  const words = text.split(' ');
  let count = words.length;
  while (count > 1 && textWidth(words.slice(0, count).join(' ')) > width + 0.5) count--;
  return [words.slice(0, count), words.slice(count)]
    .filter((line) => line.length > 0)
    .map((line) => fitText(line.join(' '), width));
}
