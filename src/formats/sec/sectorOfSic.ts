/**
 * The usual eleven sectors, by ranges of the SEC's industry codes. The grouping is our own, and rough: the codes are
 * older than the web, and a company has one whatever it does besides.
 */
const RANGES = {
  Energy: '1200-1399 2900-2949 2990-2999 3533 4610-4619 4922 5170-5172 6792',
  Materials:
    '800-899 1000-1099 1400-1499 2400-2449 2600-2699 2800-2899 2950-2989 3050-3099 3200-3399 3410-3412 5160-5169 6795',
  Industrials:
    '1500-1799 2520-2599 2750-2799 3400-3569 3580-3629 3640-3649 3690-3699 3720-3749 3760-3769 3795 3812 3822 4000-4799 4950-4959 5000-5199 7320-7369 7380-7389 7510-7519 7600-7699 8100-8199 8700-8799',
  'Consumer Discretionary':
    '1520-1539 2200-2399 2450-2519 3000-3049 3100-3199 3630-3639 3650-3652 3710-3716 3732 3750-3751 3790-3799 3870-3999 4700-4729 5010-5023 5130-5139 5200-5999 7000-7299 7500-7599 7900-7999 8200-8399',
  'Consumer Staples': '100-799 900-999 2000-2199 2840-2844 5140-5159 5180-5182 5331 5399-5499 5912',
  'Health Care': '2833-2836 3821 3826 3840-3859 5047 5120-5122 6324 8000-8099 8731',
  Financials: '6000-6499 6700-6799',
  'Information Technology': '3559 3570-3579 3660-3689 3820-3829 3860-3869 5045 5065 7370-7379',
  'Communication Services': '2700-2749 4800-4899 7310-7319 7370 7800-7849',
  Utilities: '4900-4949 4960-4999',
  'Real Estate': '6500-6599 6798',
};

const NARROWEST_FIRST = Object.entries(RANGES)
  .flatMap(([sector, ranges]) =>
    ranges.split(' ').map((range) => {
      const [from, to = from] = range.split('-').map(Number);
      return { sector, from, to };
    }),
  )
  .sort((a, b) => a.to - a.from - (b.to - b.from));

export function sectorOfSic(code: number): string | undefined {
  return NARROWEST_FIRST.find(({ from, to }) => code >= from && code <= to)?.sector;
}
