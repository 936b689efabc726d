/** The record behind the examples of the rules about values. */
export const PRICE_RECORD = `version: 1
brand: { name: Tidewater }
entities:
  team-plan: { type: Plan, name: Team }
facts:
  pricing.team:
    about: team-plan
    value: { amount: 29, currency: USD, per: month }
    history:
      - { value: { amount: 24, currency: USD, per: month }, until: 2026-03-01 }`;

export const BRAND_RECORD = 'version: 1\nbrand: { name: Tidewater, formerNames: [Shoalbase] }';
