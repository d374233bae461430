const CODES =
  'AED ARS AUD BGN BRL CAD CHF CLP CNY COP CZK DKK EGP EUR GBP HKD HUF IDR ILS INR ISK JPY KES KRW ' +
  'MXN MYR NGN NOK NZD PHP PKR PLN RMB RON RUB SAR SEK SGD THB TRY TWD UAH USD VND ZAR';
const WORDS = ['kr\\.?', 'zł', 'Kč', 'Ft', 'lei', 'Fr\\.', 'Rs\\.?', '[Ee]uros?', 'eur', 'usd', 'gbp', 'chf'];

/**
 * The source of a pattern for a currency's sign or code. Codes are listed because three letters could as
 * well be `max` or `Oct`.
 */
export const CURRENCY = `(?:[A-Z]{1,2}\\$|\\p{Sc}|[円元]|(?<!\\p{L})(?:${[...CODES.split(' '), ...WORDS].join('|')})(?!\\p{L}))`;
const ANYWHERE = new RegExp(CURRENCY, 'u');

const USUAL_CODES: Partial<Record<string, string>> = {
  $: 'USD',
  US$: 'USD',
  '€': 'EUR',
  EURO: 'EUR',
  EUROS: 'EUR',
  '£': 'GBP',
  '¥': 'JPY',
  '₹': 'INR',
};

export function currencyIn(text: string): string | undefined {
  return ANYWHERE.exec(text)?.[0];
}

/** Whether two spellings, such as `€` and `EUR`, stand for one currency. */
export function isSameCurrency(one: string, other: string): boolean {
  const code = (text: string): string =>
    USUAL_CODES[text.toUpperCase()] ?? text.toUpperCase().replace('.', '');
  return one === other || code(one) === code(other);
}
