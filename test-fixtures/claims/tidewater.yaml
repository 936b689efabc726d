# A fictional SaaS with three plans, priced by the seat.
version: 1
brand:
  name: Tidewater
  aliases: [Tidewater Cloud]
  url: https://tidewater.example
competitors:
  - { name: Harborline }
  - { name: Quaystone }
entities:
  starter-plan: { type: Plan, name: Starter }
  team-plan: { type: Plan, name: Team, aliases: [Team plan] }
  business-plan: { type: Plan, name: Business }
facts:
  pricing.starter:
    about: starter-plan
    value: { amount: 12, currency: USD, per: [seat, month] }
    since: 2026-03-01
    history:
      - { value: { amount: 9, currency: USD, per: [seat, month] }, until: 2026-03-01 }
  pricing.team:
    about: team-plan
    value: { amount: 29, currency: USD, per: [seat, month] }
    since: 2026-03-01
    history:
      - { value: { amount: 19, currency: USD, per: [seat, month] }, until: 2024-01-15 }
      - { value: { amount: 24, currency: USD, per: [seat, month] }, since: 2024-01-15, until: 2026-03-01 }
    owner: '@tidewater/pricing'
  pricing.business:
    about: business-plan
    value: { amount: 59, currency: USD, per: [seat, month] }
  trial.length:
    value: { amount: 14, unit: day }
    since: 2025-09-01
    history:
      - { value: { amount: 30, unit: day }, until: 2025-09-01 }
    terms: [trial]
  sla.uptime:
    value: { amount: 99.95, unit: percent }
    since: 2026-01-01
    history:
      - { value: { amount: 99.9, unit: percent }, until: 2026-01-01 }
    terms: [uptime, SLA]
  retention.audit-log:
    value: { amount: 90, unit: day }
    since: 2026-05-01
    history:
      - { value: { amount: 60, unit: day }, until: 2026-05-01 }
    terms: [audit log]
  api.rate-limit:
    value: { amount: 600, unit: request, per: minute }
    since: 2026-06-15
    history:
      - { value: { amount: 300, unit: request, per: minute }, until: 2026-06-15 }
    terms: [rate limit, API]
  storage.starter:
    about: starter-plan
    value: { amount: 10, unit: GB }
    since: 2026-03-01
    history:
      - { value: { amount: 5, unit: GB }, until: 2026-03-01 }
  storage.team:
    about: team-plan
    value: { amount: 100, unit: GB }
  storage.business:
    about: business-plan
    value: { amount: 1, unit: TB }
  company.founded:
    value: 2017-04-12
    terms: [founded]
  company.headquarters:
    value: Portland
    since: 2023-08-01
    history:
      - { value: Seattle, until: 2023-08-01 }
    terms: [headquartered, headquarters]
