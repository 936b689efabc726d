import { CENTS, DOLLARS, type Words } from './words.js';

// prettier-ignore
export const es: Words = {
  numbers: {
    2: 'dos', 3: 'tres', 4: 'cuatro', 5: 'cinco', 6: 'seis', 7: 'siete', 8: 'ocho', 9: 'nueve', 10: 'diez', 11: 'once',
    12: 'doce', 13: 'trece', 14: 'catorce', 15: 'quince', 20: 'veinte', 24: 'veinticuatro', 25: 'veinticinco',
    29: 'veintinueve', 30: 'treinta', 40: 'cuarenta', 50: 'cincuenta', 60: 'sesenta', 90: 'noventa', 100: 'cien', 1000: 'mil',
  },
  multipliers: { 1e3: 'mil', 1e6: 'millón, millones', 1e9: 'mil millones' },
  articles: 'un, una',
  articleLeads: 'durante, en, de, tras, dura, por, hasta, a',
  idioms: { '30 minute': 'media hora' },
  currencies: { [DOLLARS]: 'dólar, dólares', USD: 'dólares estadounidenses', GBP: 'libras', MXN: 'pesos mexicanos' },
  cents: { [CENTS]: 'centavo, centavos', EUR: 'céntimo, céntimos' },
  percent: 'por ciento',
  units: {
    millisecond: 'milisegundo, milisegundos', second: 'segundo, segundos', minute: 'minuto, minutos', hour: 'hora, horas',
    day: 'día, días, días naturales', 'business day': 'día hábil, días hábiles, día laborable, días laborables',
    week: 'semana, semanas', month: 'mes, meses', year: 'año, años',
  },
  periodic: {
    day: 'diario, diarios, diarias', week: 'semanal, semanales', month: 'mensual, mensuales, mensualmente',
    year: 'anual, anuales, anualmente',
  },
  fees: 'de, es',
  per: 'por, por cada, y por',
  perPeriod: 'al, a la, cada, la, y',
  boundsBefore: {
    limit: 'hasta, como máximo, un máximo de, en un plazo de, dentro de', floor: 'desde, a partir de, al menos, como mínimo',
    over: 'más de', under: 'menos de', about: 'unos, unas, aproximadamente, alrededor de, cerca de, casi',
  },
  boundsAfter: { limit: 'como máximo', floor: 'o más' },
  from: 'de, desde',
  to: 'a, hasta',
  between: 'entre',
  and: 'y',
  of: 'de',
  months: ['enero, ene', 'febrero', 'marzo', 'abril, abr', 'mayo', 'junio', 'julio', 'agosto', 'septiembre, setiembre', 'octubre', 'noviembre', 'diciembre, dic'],
  yearLeads: 'en, desde, hasta, año, antes de, después de',
  labels: 'versión, paso, capítulo, sección, página, línea, nivel, teléfono',
  stops: 'el, la, los, las, un, una, de, del, y, e, o, pero, para, por, con, sin, en, a, al, es, son, que, se, su, sus, tu, ' +
    'cada, como, hasta, incluidos, incluidas, cuesta',
};
