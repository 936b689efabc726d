version: 1
brand:
  name: Tidewater
  url: https://tidewater.example
competitors:
  - { name: Harborline }
  - { name: Moonpull }
entities:
  team-plan: { type: Plan, name: Team }
facts:
  pricing.team:
    about: team-plan
    value: { amount: 29, currency: USD, per: month }
    since: 2025-09-01
    history:
      - { value: { amount: 24, currency: USD, per: month }, until: 2025-09-01 }
    owner: '@tidewater/pricing'
  trial.length:
    value: { amount: 14, unit: day }
    terms: [trial]
    owner: '@tidewater/growth'
