/** The sum whose growth and income are shown. */
export const INVESTED = 10_000;
