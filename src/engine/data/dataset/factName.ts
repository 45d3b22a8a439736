/** A fact's name as it is stored: "ESG Score" is `esg_score`, so a header's spelling makes no second fact. */
export function factName(label: string): string {
  return label
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '_')
    .replace(/^_|_$/g, '');
}
