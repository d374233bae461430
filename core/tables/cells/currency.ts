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

const ALONE = new RegExp(`^${CURRENCY}$`, 'u');

/** The codes that each sign or word may stand for, in upper case and without a full stop. */
const SIGNS: Partial<Record<string, string>> = {
  $: 'USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP',
  US$: 'USD',
  C$: 'CAD',
  CA$: 'CAD',
  A$: 'AUD',
  AU$: 'AUD',
  NZ$: 'NZD',
  S$: 'SGD',
  SG$: 'SGD',
  HK$: 'HKD',
  NT$: 'TWD',
  MX$: 'MXN',
  R$: 'BRL',
  '€': 'EUR',
  EURO: 'EUR',
  EUROS: 'EUR',
  '£': 'GBP EGP',
  '¥': 'JPY CNY',
  '￥': 'JPY CNY',
  円: 'JPY',
  元: 'CNY TWD',
  RMB: 'CNY',
  '₹': 'INR',
  RS: 'INR PKR',
  '₨': 'INR PKR',
  KR: 'SEK NOK DKK ISK',
  FR: 'CHF',
  ZŁ: 'PLN',
  KČ: 'CZK',
  FT: 'HUF',
  LEI: 'RON',
  '₦': 'NGN',
  '₩': 'KRW',
  '₪': 'ILS',
  '₱': 'PHP',
  '₽': 'RUB',
  '฿': 'THB',
  '₺': 'TRY',
  '₴': 'UAH',
  '₫': 'VND',
};

export function currencyIn(text: string): string | undefined {
  return ANYWHERE.exec(text)?.[0];
}

export function isCurrency(text: string): boolean {
  return text.length < 6 && (ALONE.test(text) || ALONE.test(text.toUpperCase()));
}

/** The currencies that a sign or a code may stand for: `kr` for four, and `SEK` for one. */
export function codesOf(text: string): string[] {
  const spelling = text.toUpperCase().replace('.', '');
  return (SIGNS[spelling] ?? spelling).split(' ');
}
