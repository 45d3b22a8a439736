const ISO_CODES = new Set(Intl.supportedValuesOf('currency')).add('CNH');

/** Minor units differ from their currency by letter case alone, so these are looked up before folding it. */
const MINOR_UNITS = new Map(Object.entries({ GBp: 'GBX', ZAc: 'ZAC', ILa: 'ILA', ILs: 'ILA', p: 'GBX' }));

// prettier-ignore
const NAMES = new Map(Object.entries({
  GBX: 'GBX', ZAC: 'ZAC', ZAX: 'ZAC', ILA: 'ILA', PENCE: 'GBX', RMB: 'CNY', EURO: 'EUR', 'US DOLLAR': 'USD',
  $: 'USD', US$: 'USD', U$: 'USD', '€': 'EUR', '£': 'GBP', '¥': 'JPY', '₹': 'INR', '₩': 'KRW', '₪': 'ILS', ZŁ: 'PLN',
  C$: 'CAD', CA$: 'CAD', A$: 'AUD', AU$: 'AUD', HK$: 'HKD', NZ$: 'NZD', S$: 'SGD', R$: 'BRL',
}));

export function isIsoCurrency(code: string): boolean {
  return ISO_CODES.has(code);
}

/** The ISO code, or GBX, ZAC or ILA for a minor unit; undefined if the text names no currency. */
export function currencyCode(text: string): string | undefined {
  const upper = text.toUpperCase();
  return MINOR_UNITS.get(text) ?? NAMES.get(upper) ?? (ISO_CODES.has(upper) ? upper : undefined);
}
