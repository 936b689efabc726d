import type { Words } from './words.js';

/** The adjective in all its endings: "14-tägige", "monatlichen". */
const inflect = (stem: string): string => ['', 'e', 'en', 'er', 'es', 'em'].map((end) => stem + end).join(', ');

// prettier-ignore
export const de: Words = {
  groups: '.',
  decimals: ',',
  numbers: {
    2: 'zwei', 3: 'drei', 4: 'vier', 5: 'fünf', 6: 'sechs', 7: 'sieben', 8: 'acht', 9: 'neun', 10: 'zehn', 11: 'elf',
    12: 'zwölf', 14: 'vierzehn', 15: 'fünfzehn', 20: 'zwanzig', 24: 'vierundzwanzig', 30: 'dreißig', 40: 'vierzig',
    48: 'achtundvierzig', 50: 'fünfzig', 60: 'sechzig', 90: 'neunzig', 100: 'hundert', 1000: 'tausend',
  },
  multipliers: { 1e3: 'tausend, tsd., tsd', 1e6: 'million, millionen, mio., mio', 1e9: 'milliarde, milliarden, mrd., mrd' },
  articles: 'ein, eine, einen, einem, einer, eines',
  articleLeads: 'für, innerhalb, binnen, nach, in, von, als, zu, dauert, beträgt, etwa, nur, sie, mindestens, höchstens',
  idioms: { '30 minute': 'eine halbe stunde, einer halben stunde', '6 month': 'ein halbes jahr' },
  currencies: { USD: 'us-dollar', CHF: 'franken, schweizer franken', GBP: 'pfund' },
  percent: 'prozent',
  units: {
    millisecond: 'millisekunde, millisekunden', second: 'sekunde, sekunden, sek.',
    minute: `minute, minuten, ${inflect('minütig')}`, hour: `stunde, stunden, std., std, ${inflect('stündig')}`,
    day: `tag, tage, tagen, tages, kalendertage, kalendertagen, ${inflect('tägig')}`,
    'business day': 'werktag, werktage, werktagen, werktags, werktages, arbeitstag, arbeitstage, arbeitstagen',
    week: `woche, wochen, ${inflect('wöchig')}`, month: `monat, monate, monaten, monats, ${inflect('monatig')}`,
    quarter: 'quartal, quartale', year: `jahr, jahre, jahren, jahres, ${inflect('jährig')}`,
  },
  periodic: {
    hour: inflect('stündlich'), day: inflect('täglich'), week: inflect('wöchentlich'),
    month: `mtl., monatspreis, ${inflect('monatlich')}`, year: `jahrespreis, ${inflect('jährlich')}`,
  },
  fees: 'preis, gebühr, kosten, von, beträgt, nur',
  per: 'pro, je',
  perPeriod: 'im, am, in der, jeden, jede, jedes, und',
  modifiers: 'aktivem, aktiven, aktiver, weiterem, weiteren, weitere, zusätzlichem, zusätzlichen',
  boundsBefore: {
    limit: 'bis zu, bis, innerhalb von, innerhalb, binnen, höchstens, maximal', floor: 'ab, ab nur, mindestens',
    over: 'mehr als, über', under: 'weniger als, unter', about: 'etwa, rund, ca., circa, ungefähr, knapp, fast',
  },
  from: 'von',
  to: 'bis, auf',
  between: 'zwischen',
  and: 'und',
  months: ['januar, jänner', 'februar', 'märz', 'april', 'mai', 'juni', 'juli', 'august', 'september', 'oktober, okt', 'november', 'dezember, dez'],
  yearLeads: 'seit, jahr, jahre, bis, ab, anfang, ende, mitte, gegründet',
  labels: 'schritt, kapitel, abschnitt, seite, zeile, abbildung, tabelle, nr., stufe, telefon, telefon:',
  notAmounts: 'uhr',
  stops: 'der, die, das, den, dem, des, ein, eine, einen, einem, einer, und, oder, aber, für, mit, ohne, von, vom, zu, zum, ' +
    'zur, im, am, auf, aus, bei, nach, pro, je, bis, ist, sind, wird, werden, hat, haben, kann, können, sie, wir, es, nicht, ' +
    'nur, auch, als, wenn, sowie, inklusive, enthalten, kostet, kosten, statt',
};
