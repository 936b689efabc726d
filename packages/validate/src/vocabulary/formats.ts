const DATE = /^[+-]?\d{4}(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01]))?)?$|^\d{4}[01]\d[0-3]\d$/;
const TIME =
  /^(?:[01]\d|2[0-4])(?::?[0-5]\d(?::?(?:[0-5]\d|60)(?:[.,]\d+)?)?)(?:Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?$/;
const AMOUNT = String.raw`\d+(?:[.,]\d+)?`;
const DURATION = new RegExp(
  `^-?P(?!$)${[...'YMWD'].map((unit) => `(?:${AMOUNT}${unit})?`).join('')}(?:T(?!$)${[...'HMS'].map((unit) => `(?:${AMOUNT}${unit})?`).join('')})?$`,
);

/** schema.org also allows the tickers of cryptocurrencies. */
const OTHER_CURRENCIES = [
  'BTC',
  'XBT',
  'ETH',
  'LTC',
  'BCH',
  'XRP',
  'XMR',
  'SOL',
  'DOGE',
  'USDT',
  'USDC',
  'XAU',
  'XAG',
  'XXX',
  'VED',
  'ZWG',
  'XCG',
  'SLE',
];
let currencies: Set<string> | undefined;

function isDate(text: string): boolean {
  const [date = '', time, ...extra] = text.split('T');
  if (!DATE.test(date) || extra.length > 0 || (time !== undefined && (date.length < 8 || !TIME.test(time))))
    return false;
  const day = Number(date.slice(8));
  return date.length !== 10 || day < 29 || new Date(date).getUTCDate() === day;
}

/** Most URLs have a host that needs no parser to accept it. */
const PLAIN_URL = /^https?:\/\/(?:[a-z\d-]+\.)+[a-z]+(?:[/?#]|$)/;

/** Relative URLs are fine: they are resolved against the page. So is a space in a path or a query, which gets encoded. */
function isUrl(text: string): boolean {
  if (/^www\.|^https?(?:\/\/|:(?!\/\/)|:\/\/https?:)|^(?:undefined|null)(?:\/|$)/i.test(text)) return false;
  if (/\s/.test(text) && (!/^(?:https?:)?\//i.test(text) || /\s(?:https?:)?\//i.test(text))) return false;
  return PLAIN_URL.test(text) || !/^https?:/i.test(text) || URL.canParse(text.replace(/\{[^{}]*\}/g, 'x'));
}

/** A kind of literal: how to tell one, and how to describe it. */
export interface LiteralFormat {
  test(text: string): boolean;
  name: string;
  sample: string;
}

const date = { test: isDate, name: 'an ISO 8601 date', sample: '2026-03-01' };
const number = {
  test: (text: string) => /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text),
  name: 'a number',
  sample: '4',
};

/** By schema.org data type. A date and a date with a time pass for each other, as they do with Google. */
export const FORMATS: Partial<Record<string, LiteralFormat>> = {
  Date: date,
  DateTime: { ...date, sample: '2026-03-01T09:00:00+01:00' },
  Time: { test: (text) => TIME.test(text), name: 'a time', sample: '09:00:00' },
  Duration: { test: (text) => DURATION.test(text), name: 'an ISO 8601 duration', sample: 'PT1H30M' },
  Number: number,
  Float: number,
  Integer: { test: (text) => /^[+-]?\d+(?:\.0*)?$/.test(text), name: 'a whole number', sample: '4' },
  Boolean: {
    test: (text) => /^(?:https?:\/\/schema\.org\/)?(?:true|false)$/i.test(text),
    name: 'true or false',
    sample: 'true',
  },
  URL: { test: isUrl, name: 'a URL', sample: 'https://tidewater.example/page' },
};

const price = {
  test: (text: string) => /^-?(?:\d+(?:\.\d+)?|\.\d+)$/.test(text),
  name: 'a plain number with a dot for decimals',
  sample: '1299.00',
};
const currency = {
  test: (text: string) =>
    (currencies ??= new Set([...Intl.supportedValuesOf('currency'), ...OTHER_CURRENCIES])).has(text),
  name: 'an ISO 4217 currency code',
  sample: 'USD',
};

const file = {
  test: (text: string) => isUrl(text) && !/^(?:data|javascript|about|blob):/i.test(text),
  name: 'a URL that can be crawled',
  sample: 'https://tidewater.example/photo.jpg',
};

/** Properties whose range says Text or URL, but whose definition says more. */
export const PROPERTY_FORMATS: Partial<Record<string, LiteralFormat>> = {
  price,
  lowPrice: price,
  highPrice: price,
  priceCurrency: currency,
  currency,
  salaryCurrency: currency,
  image: file,
  logo: file,
  thumbnailUrl: file,
  contentUrl: file,
};
