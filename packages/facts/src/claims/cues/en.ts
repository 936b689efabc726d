import type { CueTable } from './table.js';

export const en: CueTable = {
  determiner: `the, a, an, our, your, its, their, this, that, these, each, every, all, any, both`,
  copula: `is, are, 's, 're, be, being, lasts, last, runs, run, stays, remains, stands, sits, takes, equals,
    has, have, goes`,
  attach: `for, on, with, in, of, at, under, from, by, via`,
  and: `and, or, plus, as well as`,
  filler: `to, up to, as, it, you, we, us, there, which, who, can, may, do, does, also, just, only, still,
    always, now, currently, today, typically, usually, normally, generally, about, around, roughly,
    approximately, within, least, most, more than, less than, over, full, whole, entire, flat, simple,
    standard, default, regular, normal, new, first, long, length, period, duration, time, window, size,
    amount, number, rate, level, target, account, accounts, customer, customers, everyone, anyone,
    everybody, data, yes, so, then, well, too, here, out, set, start, starts, starting, begin, begins,
    use, need, want, take, sign up, signing up, available, automatically, exactly, per, usd, eur, gbp,
    how, what, much, many, when, where, i, my, aim, promise, guaranteed, generous, expect, enjoy,
    active, no credit card, no card, required, needed, billed, paid, subscription, service, product,
    platform, feature, features, current, value, excluding vat, plus vat, before tax, vat, tax, while
    you, no more than, not more than, no later than, no less than, at no cost, not only, until you, if
    you like`,
  contrast: `but, while, whereas, vs, versus, compared to, compared with, although, though, however, unlike,
    against, because, meanwhile`,
  aside: `unlike, than, everything in, everything from, instead of, alternative to, switching from, migrating
    from, coming from, upgrade from, upgrading from`,
  price: `cost, costs, price, prices, priced, pricing, charge, charges, fee, fees, pay, pays, sells, starts
    at, start at, starting at, starts from, goes for, comes in at, sets you back, set you back, billed
    at, bill at, buy, subscribe, upgrade, upgrade to, choose, pick`,
  allowance: `include, includes, included, including, limit, limits, limited, up to, allow, allows, allowed,
    allowance, quota, cap, caps, capped, max, maximum, get, gets, give, gives, offer, offers, provide,
    provides, comes with, come with, cover, covers, serve, serves, supports, first, no more than, you
    can, lets you, receive, receives, unlocks, trusted by, used by`,
  free: `free, for free, at no cost, no charge, free of charge, on us, freemium`,
  plan: `plan, plans, tier, tiers, package, packages, edition, subscription, licence, license`,
  planName: `enterprise, business, pro, professional, premium, plus, starter, basic, team, teams, growth, scale,
    hobby, personal, solo, ultimate, advanced, essentials, lite, startup, agency, individual, custom`,
  we: `we, our, us`,
  anaphor: `it, its, they, their`,
  others: `they, their, competitor, competitors, rival, rivals, other tools, other vendors, other providers,
    other services, other platforms, other companies, others, most tools, most vendors, most providers,
    most services, most companies, many tools, many vendors, many companies, some tools, some vendors,
    some providers, industry, elsewhere, alternatives, third party, your provider, your host, a typical,
    the typical, the average, your own, your customers, your app, your product`,
  comparison: `vs, versus, alternative, alternatives, competitors, compared, comparison, best, top`,
  past: `was, were, had, did, used to, previously, formerly, originally, initially, earlier, back then, back
    in, at the time, at launch, launched, last year, years ago, months ago, until, down from, up from,
    old, older, former, previous, prior, legacy, original, grandfathered, charged, started at, started
    out, began, offered, lasted, raised, lowered, increased, decreased, reduced, cut, dropped, rose,
    went, changed, moved, doubled, halved, bumped, shortened, introduced, history, changelog, retired,
    discontinued, no longer, existing customers, before`,
  now: `now, today, currently, these days, since, as of, as before, current, still, nowadays`,
  future: `will rise, will increase, will go up, will change, will drop, will become, going to, next year, next
    month, soon, planned, plan to, upcoming, proposed, considering`,
  condition: `if, unless, once, when you, should you, after you, whether`,
  example: `for example, for instance, e.g, example, examples, suppose, imagine, let's say, say you, assume,
    assuming, would, 'd pay, could, might, hypothetical, hypothetically, scenario, worked, estimate,
    estimated, pretend, rumor, rumour, myth, mistakenly, wrongly, incorrectly`,
  negation: `not, n't, isn't, aren't, doesn't, don't, won't, never, cannot, can't, rather than, instead of, nor,
    neither`,
  difference: `save, saves, saving, savings, saved, discount, discounted, cheaper, dearer, difference, total,
    totals, altogether, spend, spends, spent, worth, credit, credits, refunded, revenue, funding, works
    out, comes to, adds up, equivalent, effectively, average, median, budget, coupon, promo, promotion,
    your bill, times`,
  variant: `extra, additional, add on, add ons, addon, overage, overages, setup, set up fee, onboarding, annual,
    annually, yearly, per year, a year, extend, extended, extension, nonprofit, nonprofits, non profit,
    student, students, education, upfront, one time, lifetime, minimum, beyond, burst, beta, sandbox,
    upgrade fee`,
  relative: `after, before, ago, later, earlier, early, left, remaining, into, every, by, off, more, less,
    longer, shorter, faster, slower, another, further, last, past, next, prior, in advance, ahead, old,
    notice, above, exceed, exceeds`,
  from: `from`,
  to: `to, →, ->`,
};
