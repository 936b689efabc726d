import { CENTS, DOLLARS, PESOS, type Words } from './words.js';

// prettier-ignore
export const en: Words = {
  groups: ',',
  decimals: '.',
  numbers: {
    0: 'zero', 1: 'one', 2: 'two', 3: 'three', 4: 'four', 5: 'five', 6: 'six', 7: 'seven', 8: 'eight', 9: 'nine',
    10: 'ten', 11: 'eleven', 12: 'twelve', 13: 'thirteen', 14: 'fourteen', 15: 'fifteen', 16: 'sixteen',
    17: 'seventeen', 18: 'eighteen', 19: 'nineteen', 20: 'twenty', 30: 'thirty', 40: 'forty', 50: 'fifty',
    60: 'sixty', 70: 'seventy', 80: 'eighty', 90: 'ninety',
  },
  multipliers: { 12: 'dozen', 100: 'hundred', 1e3: 'thousand', 1e6: 'million, mn', 1e9: 'billion, bn', 1e12: 'trillion' },
  articles: 'a, an',
  articleLeads: 'for, within, after, in, of, than, to, is, take, takes, took, last, lasts, about, around, under, over, ' +
    'least, most, get, gets, have, has, you, only, just, wait, include, includes, with, from',
  idioms: { '2 week': 'a fortnight, one fortnight', '30 minute': 'half an hour', '6 month': 'half a year' },
  currencies: {
    [DOLLARS]: 'dollar, dollars, bucks', USD: 'us dollar, us dollars, u.s. dollars', CAD: 'canadian dollars',
    AUD: 'australian dollars', EUR: 'euro, euros', GBP: 'pound, pounds, pounds sterling, quid', JPY: 'yen',
    CNY: 'yuan, rmb', INR: 'rupee, rupees', CHF: 'francs, swiss francs', [PESOS]: 'peso, pesos',
  },
  cents: { [CENTS]: 'cent, cents, ¢', GBP: 'pence' },
  percent: '%, percent, per cent, pct',
  units: {
    millisecond: 'millisecond, milliseconds, ms, msec', second: 'second, seconds, sec, secs',
    minute: 'minute, minutes, min, mins', hour: 'hour, hours, hr, hrs, h, business hour, business hours, working hours',
    day: 'day, days, calendar day, calendar days, full days',
    'business day': 'business day, business days, business-day, working day, working days, workdays, weekdays',
    week: 'week, weeks, wk, wks', month: 'month, months, mo, mos, mth, calendar month, calendar months, full months',
    quarter: 'quarter, quarters', year: 'year, years, yr, yrs, annum, calendar year',
    byte: 'byte, bytes', kilobyte: 'kilobyte, kilobytes, kb, kib', megabyte: 'megabyte, megabytes, mb, mib',
    gigabyte: 'gigabyte, gigabytes, gb, gib, gigs', terabyte: 'terabyte, terabytes, tb, tib',
    petabyte: 'petabyte, petabytes, pb, pib',
  },
  periodic: { hour: 'hourly', day: 'daily', week: 'weekly', month: 'monthly, p/m, pcm', quarter: 'quarterly', year: 'yearly, annually, annual, p.a.' },
  fees: 'price, fee, cost, rate, charge, subscription, limit, quota, allowance, cap, of, is',
  per: 'per, for each, for every',
  perPeriod: 'a, an, each, every',
  modifiers: 'active, additional, extra, paid, billable, tracked, unique, named, concurrent, team, api, build, compute, new, full',
  boundsBefore: {
    limit: 'up to, within, at most, no more than, not more than, a maximum of, maximum of, maximum, max, max., ≤, <=',
    floor: 'from, from just, from only, starting at, starts at, start at, starting at just, at least, as low as, ' +
      'as little as, no less than, minimum of, minimum, min., ≥, >=',
    over: 'more than, over, above, beyond, greater than, longer than, larger than, upwards of, >',
    under: 'less than, fewer than, under, below, <',
    about: 'about, around, roughly, approximately, approx., nearly, almost, ~, ≈',
  },
  boundsAfter: { limit: 'or less, or fewer, at most, max', floor: 'or more, and up', about: 'or so' },
  from: 'from',
  to: 'to, through',
  between: 'between',
  and: 'and',
  months: ['january, jan', 'february, feb', 'march, mar', 'april, apr', 'may', 'june, jun', 'july, jul', 'august, aug',
    'september, sep, sept', 'october, oct', 'november, nov', 'december, dec'],
  yearLeads: 'in, since, until, till, before, after, during, as of, from, by, early, late, mid, founded, established, est., ' +
    'year, copyright, ©, q1, q2, q3, q4, spring, summer, autumn, fall, winter, end of, start of',
  labels: 'version, versions, ver., v., release, step, steps, chapter, section, figure, fig., table, page, line, lines, part, ' +
    'phase, level, tier, option, example, issue, no., port, error, status, code, exit, id, room, suite, ext., tel, tel., tel:, ' +
    'phone, phone:, fax, fax:, iso, iec, soc, rfc, ieee, http, tls, oauth, saml, wcag, fips, pci, fortune, windows, node, ' +
    'node.js, python, java, php, ruby, ios, android, macos, ubuntu, debian, react, vue, angular, typescript, eslint, §',
  notAmounts: "am, pm, a.m., p.m., o'clock, utc, gmt, cet, cest, est, pst, ×",
  stops: 'a, an, the, and, or, but, nor, of, for, to, in, on, at, by, with, without, from, into, per, each, every, as, than, ' +
    'that, which, who, when, where, while, if, unless, because, so, then, is, are, was, were, be, been, will, would, can, ' +
    'could, may, might, must, should, has, have, had, do, does, did, not, no, it, its, you, your, we, our, they, their, ' +
    'this, these, those, i, my, up, out, over, under, before, after, across, between, during, until, within, via, plus, ' +
    'vs, versus, instead, only, also, too, now, ago, included, include, includes, including, get, gets, cost, costs, ' +
    'billed, minimum, maximum, all, any, both, about, against, through, there, here, what, how, why, just, max, use, using, like, first, another',
};
