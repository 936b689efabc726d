# yaml-language-server: $schema=../../packages/facts/record.schema.json
version: 1
brand:
  name: Tidewater
  url: https://tidewater.example
competitors:
  - { name: Harborline }
entities:
  solo-plan: { type: Plan, name: Solo }
  team-plan: { type: Plan, name: Team }
facts:
  pricing.solo:
    about: solo-plan
    value: { amount: 9, currency: USD, per: month }
    since: 2025-09-01
    history:
      - { value: { amount: 7, currency: USD, per: month }, until: 2025-09-01 }
    owner: '@tidewater/pricing'
  pricing.team:
    about: team-plan
    value: { amount: 29, currency: USD, per: month }
    owner: '@tidewater/pricing'
  trial.length:
    value: { amount: 14, unit: day }
    terms: [trial]
    owner: '@tidewater/growth'
  api.rate-limit:
    value: { amount: 600, unit: request, per: hour }
    terms: [rate limit, API key]
    owner: '@tidewater/api'
