import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../../test-fixtures/fuzz.js';
import { readQuantities } from '../../dist/quantities/read.js';
import { canonicalUnit, magnitudes } from '../../dist/quantities/units.js';

/** Each mention in short, as "limit 15–49 USD /seat /month". */
function read(text, language = 'en') {
  return readQuantities(text, language)
    .map(({ dimension, bound, amount, max, date, currencies, unit, noun, per }) =>
      [
        bound,
        date ? `date ${date}` : max === undefined ? String(amount) : `${amount}–${max}`,
        currencies?.[0] ?? unit ?? (noun && text.slice(noun.from, noun.to)),
        dimension === 'percent' && '%',
        ...per.map((key) => `/${key}`),
      ]
        .filter(Boolean)
        .join(' '),
    )
    .join('; ');
}

const CASES = {
  en: [
    ['$1,299.00/mo', '1299 USD /month'],
    ['1.299,00 €', '1299 EUR'],
    ['1 299,00 €', '1299 EUR'],
    ['EUR 65 per hour', '65 EUR /hour'],
    ["CHF 1'299.50", '1299.5 CHF'],
    ['₹1,00,000', '100000 INR'],
    ['¥1,200', '1200 JPY'],
    ['$5k', '5000 USD'],
    ['US$1.5 million', '1500000 USD'],
    ['$15–49 per seat', '15–49 USD /seat'],
    ['$0.00005/event', '0.00005 USD /event'],
    ['99.9%', '99.9 %'],
    ['nine dollars a month', '9 USD /month'],
    ['a two-week trial', '2 week'],
    ['2MB', '2 megabyte'],
    ['$9 and 50 subscribers', '9 USD; 50 subscribers'],
    ['It is $29 CAD, or A$35, or £19.99.', '29 CAD; 35 AUD; 19.99 GBP'],
    ['50 cents per 1,000 emails', '0.5 USD /1000 emails'],
    ['$12/user/month', '12 USD /user /month'],
    ['$12 per user, per month', '12 USD /user /month'],
    ['$12 USD per month', '12 USD /month'],
    ['$24 a month, billed annually', '24 USD /month'],
    ['a monthly fee of $29', '29 USD /month'],
    ['$29 / $290', '29 USD; 290 USD'],
    ['$29/mo or $290/yr', '29 USD /month; 290 USD /year'],
    ['$5 per GB', '5 USD /gb'],
    ['twenty-nine dollars', '29 USD'],
    ['two hundred and fifty thousand events', '250000 events'],
    ['half a million events', '500000 events'],
    ['USD29 a month', '29 USD /month'],
    ['$20per user / month', '20 USD /user /month'],
    ['two cents', '0.02 USD'],
    ['the 2000 requests', '2000 requests'],
    ['1M events/month', '1000000 events /month'],
    ['10k monthly visitors', '10000 visitors /month'],
    ['600 requests an hour', '600 requests /hour'],
    ['100 req/s', '100 req /second'],
    ['1.5 TB of storage', '1.5 terabyte'],
    ['within one business day', 'limit 1 business day'],
    ['It takes half an hour.', '30 minute'],
    ['It lasts a month.', '1 month'],
    ['a 14‑day trial', '14 day'],
    ['between $10 and $20', '10–20 USD'],
    ['$10-$20 a month', '10–20 USD /month'],
    ['two to three weeks', '2–3 week'],
    ['3-5 business days', '3–5 business day'],
    ['5–10k users', '5000–10000 users'],
    ['$1–2 million', '1000000–2000000 USD'],
    ['10–20%', '10–20 %'],
    ['50-100-200', ''],
    ['from $24 to $29 a month', '24 USD /month; 29 USD /month'],
    ['up to 10 seats', 'limit 10 seats'],
    ['starting at $9', 'floor 9 USD'],
    ['more than 400 customers', 'over 400 customers'],
    ['10,000+ teams', 'over 10000 teams'],
    ['$99+/month', 'over 99 USD /month'],
    ['less than 5 minutes', 'under 5 minute'],
    ['~200 ms', 'about 200 millisecond'],
    ['5 seats or more', 'floor 5 seats'],
    ['on March 1, 2026', 'date 2026-03-01'],
    ['1 March 2026', 'date 2026-03-01'],
    ['2026-03-01', 'date 2026-03-01'],
    ['founded in 2019', 'date 2019'],
    ['In 2019 customers paid less.', 'date 2019'],
    ['up to 2000 requests', 'limit 2000 requests'],
  ],
  de: [
    ['1.299,00 € pro Monat', '1299 EUR /month'],
    ['monatlich 29 €', '29 EUR /month'],
    ['29,- € im Monat', '29 EUR /month'],
    ['12 Euro pro Nutzer und Monat', '12 EUR /nutzer /month'],
    ['bis zu 10.000 Anfragen', 'limit 10000 Anfragen'],
    ['eine 14-tägige Testphase', '14 day'],
    ['eine vierzehntägige Testphase', '14 day'],
    ['zwei Wochen', '2 week'],
    ['99,9 %', '99.9 %'],
    ['1,5 Mio. €', '1500000 EUR'],
    ['ab 9 €', 'floor 9 EUR'],
    ['3 bis 5 Werktage', '3–5 business day'],
    ['am 1. März 2026', 'date 2026-03-01'],
    ['um 9 Uhr, am 3. Tag', ''],
  ],
  fr: [
    ['1\u202f299,00\u00a0€ par mois', '1299 EUR /month'],
    ['29 € HT par mois', '29 EUR /month'],
    ['12 € par utilisateur et par mois', '12 EUR /utilisateur /month'],
    ['jusqu’à 10 Go', 'limit 10 gigabyte'],
    ['un essai de quatorze jours', '14 day'],
    ['à partir de 9 €', 'floor 9 EUR'],
    ['entre 10 et 20 €', '10–20 EUR'],
    ['2 millions d’euros', '2000000 EUR'],
    ['9€99 par mois', '9.99 EUR /month'],
    ['quatre-vingt-dix jours', '90 day'],
    ['soixante-douze heures', '72 hour'],
    ['dix-huit mois', '18 month'],
    ['deux cents euros', '200 EUR'],
    ['les deux tiers ont dit oui', ''],
    ['le 1er mars 2026', 'date 2026-03-01'],
    ['à 9h30, au 01 23 45 67 89', ''],
  ],
  es: [
    ['1.299,00 € al mes', '1299 EUR /month'],
    ['29 dólares mensuales', '29 USD /month'],
    ['12 € por usuario al mes', '12 EUR /usuario /month'],
    ['hasta 5 usuarios', 'limit 5 usuarios'],
    ['catorce días', '14 day'],
    ['más de 10 mil clientes', 'over 10000 clientes'],
    ['entre 3 y 5 días hábiles', '3–5 business day'],
    ['el 1 de marzo de 2026', 'date 2026-03-01'],
  ],
  zh: [
    ['每月29美元', '29 USD /month'],
    ['¥99/月', '99 CNY /month'],
    ['每位用户每月99元', '99 CNY /用户 /month'],
    ['十四天', '14 day'],
    ['最多10个项目', 'limit 10 项目'],
    ['1.5万元', '15000 CNY'],
    ['一万五千元', '15000 CNY'],
    ['两百五元', '250 CNY'],
    ['一百零五元', '105 CNY'],
    ['三至五天', '3–5 day'],
    ['五元每月', '5 CNY /month'],
    ['使用三元表达式', ''],
    ['3到5个工作日', '3–5 business day'],
    ['2026年3月1日', 'date 2026-03-01'],
    ['这是一个十分好的第3步', ''],
  ],
  ja: [
    ['月額1,200円', '1200 JPY /month'],
    ['月額１，２００円', '1200 JPY /month'],
    ['1ユーザーあたり月額980円', '980 JPY /ユーザー /month'],
    ['1万2000円', '12000 JPY'],
    ['14日間', '14 day'],
    ['3か月', '3 month'],
    ['24時間以内', 'limit 24 hour'],
    ['3〜5営業日', '3–5 business day'],
    ['最大10GB', 'limit 10 gigabyte'],
    ['2026年3月1日', 'date 2026-03-01'],
    ['9時30分', ''],
  ],
};

describe.each(Object.entries(CASES))('%s', (language, cases) => {
  test.each(cases)('%s reads as “%s”', (text, expected) => expect(read(text, language)).toBe(expected));
});

test.each([
  'Upgrade to v2.1 or 3.4.5 today.',
  'It needs Node 20 and version 3.2.',
  'Python 3.12 users are welcome.',
  'We are SOC 2 and ISO 27001 certified.',
  'Call +1 (555) 010-0199 or 555-010-0199.',
  'Call 1-800-555-0199 today.',
  'We open at 9:30 am and close at 5pm.',
  'Read the 2026 roadmap on localhost:3000.',
  'Support is there 24/7.',
  'Use S3, UTF-8, H.264 and 2FA.',
  'See issue #12 and step 3.',
  'The server is at 192.168.0.1:8080.',
  'Open https://tidewater.example/plans/29?seats=5 now.',
  'Run echo $1 in the 1990s.',
  'Images are 1200x630, or 16:9.',
  'No one wants a second look at the 3rd one.',
])('%s holds no quantity', (text) => expect(read(text)).toBe(''));

test('spans cover the value and its period, but not the bound', () => {
  const text = '🌊 From US$1.5 million a year.';
  const [{ from, to, figure }] = readQuantities(text, 'en');
  expect([text.slice(from, to), text.slice(figure.from, figure.to)]).toEqual(['US$1.5 million a year', '1.5 million']);
});

test('a figure that the language does not settle keeps both readings', () => {
  expect(readQuantities('1.299 GB', 'und')).toMatchObject([{ amount: 1.299, otherAmount: 1299 }]);
  expect(readQuantities('1.299 GB', 'de')[0]).not.toHaveProperty('otherAmount');
});

test.each([
  ['2 weeks', '14 days'],
  ['24 hours', '1 day'],
  ['1 year', '12 months'],
  ['1 year', '365 days'],
  ['1 GB', '1,000 MB'],
  ['1 GiB', '1024 MB'],
])('%s equals %s', (...texts) => {
  const [a, b] = texts.map((text) =>
    readQuantities(text, 'en').flatMap(({ amount, unit }) => magnitudes(amount, unit)),
  );
  expect(a.filter((size) => b.includes(size))).not.toEqual([]);
});

test('a unit has one name', () => {
  const written = ['GiB', 'gigabytes', 'hrs', 'ms', '%', 'seats'];
  expect(written.map(canonicalUnit)).toEqual(['gigabyte', 'gigabyte', 'hour', 'millisecond', 'percent', 'seats']);
});

test('any text gives finite amounts, in order and inside the text', () => {
  const pieces = Object.values(CASES).flatMap((cases) => cases.flatMap(([text]) => text.split(/(\d+| )/)));
  const piece = fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom(...pieces, 'İ', '.', '-', '半') },
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const texts = fc.array(piece, { maxLength: 25, size: 'max' }).map((parts) => parts.join(''));
  const property = fc.property(texts, fc.constantFrom(...Object.keys(CASES), 'und', 'pt'), (text, language) => {
    let floor = 0;
    for (const { from, to, figure, noun, amount, max = amount } of readQuantities(text, language)) {
      const places = [floor, from, figure.from, figure.to, ...(noun ? [noun.from, noun.to] : []), to, text.length];
      expect(places).toEqual(places.toSorted((a, b) => a - b));
      expect(figure.to).toBeGreaterThan(figure.from);
      expect(Number.isFinite(amount) && max >= amount).toBe(true);
      floor = to;
    }
  });
  fc.assert(property, runs(3000));
});
