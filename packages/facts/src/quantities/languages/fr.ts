import type { Words } from './words.js';

// prettier-ignore
export const fr: Words = {
  decimals: ',',
  numbers: {
    2: 'deux', 3: 'trois', 4: 'quatre', 5: 'cinq', 6: 'six', 7: 'sept', 8: 'huit', 9: 'neuf', 10: 'dix', 11: 'onze',
    12: 'douze', 13: 'treize', 14: 'quatorze', 15: 'quinze', 16: 'seize', 20: 'vingt', 30: 'trente', 40: 'quarante',
    50: 'cinquante', 60: 'soixante', 80: 'quatre-vingt, quatre-vingts', 100: 'cent', 1000: 'mille',
  },
  multipliers: { 1e3: 'mille', 1e6: 'million, millions', 1e9: 'milliard, milliards' },
  articles: 'un, une',
  articleLeads: "pendant, sous, en, après, dans, de, d', à, dure, pour, environ, moins",
  idioms: { '30 minute': 'une demi-heure' },
  currencies: { USD: 'dollars américains, dollars us', CAD: 'dollars canadiens', GBP: 'livres sterling', CHF: 'francs suisses' },
  cents: { 'EUR CHF': 'centime, centimes' },
  percent: 'pour cent',
  units: {
    millisecond: 'milliseconde, millisecondes', second: 'seconde, secondes', hour: 'heure, heures', day: 'jour, jours',
    'business day': 'jour ouvré, jours ouvrés, jour ouvrable, jours ouvrables', week: 'semaine, semaines', month: 'mois',
    quarter: 'trimestre, trimestres', year: 'an, ans, année, années', byte: 'octet, octets', kilobyte: 'kilooctets',
    megabyte: 'mégaoctets', gigabyte: 'gigaoctet, gigaoctets', terabyte: 'téraoctet, téraoctets',
  },
  periodic: {
    day: 'quotidien, quotidiens, quotidiennes', week: 'hebdomadaire, hebdomadaires',
    month: 'mensuel, mensuels, mensuelle, mensuelles, mensuellement', year: 'annuel, annuels, annuelle, annuelles, annuellement',
  },
  fees: 'de, est',
  per: 'par, et par, pour chaque',
  perPeriod: "chaque, le, la, l', de l'",
  boundsBefore: {
    limit: "jusqu'à, sous, au plus, au maximum, dans un délai de", floor: 'à partir de, dès, au moins', over: 'plus de',
    under: 'moins de', about: 'environ, près de',
  },
  boundsAfter: { limit: 'maximum' },
  from: 'de',
  to: 'à',
  between: 'entre',
  and: 'et',
  of: "de, d'",
  months: ['janvier, janv', 'février, févr', 'mars', 'avril, avr', 'mai', 'juin', 'juillet, juil', 'août', 'septembre', 'octobre', 'novembre', 'décembre, déc'],
  yearLeads: 'en, depuis, dès, avant, après, début, fin',
  labels: 'étape, chapitre, ligne, niveau, n°, tél., téléphone',
  stops: "le, la, les, l', un, une, des, du, de, d', et, ou, mais, pour, par, avec, sans, dans, sur, en, à, au, aux, est, sont, " +
    'avant, après, qui, que, vous, nous, ne, pas, chaque, inclus, incluses, coûte, maximum',
};
