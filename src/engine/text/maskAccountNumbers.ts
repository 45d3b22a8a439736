/** Letters and digits joined by dashes or dots, each part with a digit; or groups of digits set apart by spaces. */
const NUMBER =
  /(?:[x*•]+[-. ]?)*(?:\b\d{3,4}(?: \d{3,5})+\b|\b[a-z]{0,3}\d[a-z\d]*(?:[-.][a-z]{0,3}\d[a-z\d]*)*|\d+)/gi;
const DATE = /^((19|20)\d\d[-.]\d\d?[-.]\d\d?|\d\d?[-.]\d\d?[-.](19|20)\d\d|(19|20)\d\d-(19|20)\d\d)$/;

/** The text with only the last four digits of each account number. */
export function maskAccountNumbers(text: string): string {
  return text.replace(NUMBER, (number, at: number) => {
    const digits = number.replace(/\D/g, '');
    if (digits.length <= 4 || DATE.test(number)) return number;
    // An x that ends a word, as in "Max 12345678", is no mask.
    const kept = /[a-z]/i.test(text[at - 1] ?? '') ? (/^x+[-. ]?/i.exec(number)?.[0] ?? '') : '';
    return `${kept}…${digits.slice(-4)}`;
  });
}
