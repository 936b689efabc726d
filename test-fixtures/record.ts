/** The example in the definition of the record’s format. */
export const RECORD = `version: 1
brand:
  name: Tidewater
  aliases: [Tidewater Cloud]
  url: https://tidewater.example
competitors:
  - { name: Harborline }
entities:
  team-plan: { type: Plan, name: Team, aliases: [Team plan] }
  northwind: { type: Client, name: Northwind Freight, permission: false }
relations:
  - { from: brand, type: provides, to: team-plan }
facts:
  pricing.team:
    about: team-plan
    value: { amount: 29, currency: USD, per: month }
    since: 2026-03-01
    history:
      - { value: { amount: 24, currency: USD, per: month }, until: 2026-03-01 }
    owner: '@tidewater/pricing'
    source: https://tidewater.example/pricing
    reviewed: 2026-11-02
  trial.length:
    value: { amount: 14, unit: day }
    terms: [trial]
  support.response:
    value: { amount: 24, unit: hour }
    statement: Typically within 24 hours
    public: true
`;
