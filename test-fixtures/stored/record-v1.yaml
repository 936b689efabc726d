version: 1
brand:
  name: Tidewater
  legalName: Tidewater Example Ltd
  aliases: [Tidewater Cloud]
  formerNames: [Ebbline]
  description: Tide forecasts for harbours.
  url: https://tidewater.example
  logo: https://tidewater.example/logo.png
  sameAs: [https://social.example/tidewater]
  contactPoints: [{ contactType: sales, email: sales@tidewater.example }]
  areaServed: [Portugal]
competitors:
  - { name: Harborline, aliases: [Harborline Pro], url: https://harborline.example }
entities:
  team-plan: { type: Plan, name: Team, aliases: [Team plan] }
  northwind: { type: Client, name: Northwind Freight, permission: false }
relations:
  - { from: brand, type: provides, to: team-plan }
facts:
  pricing.team:
    about: team-plan
    label: Price of Team
    value: { amount: 29, currency: USD, per: [seat, month] }
    since: 2026-03-01
    history:
      - { value: { amount: 24, currency: USD, per: [seat, month] }, since: 2024-01-15, until: 2026-03-01 }
    owner: '@tidewater/pricing'
    source: https://tidewater.example/pricing
    reviewed: 2026-11-02
  trial.length: { value: { amount: 14, unit: day }, terms: [trial], statement: Free for 14 days }
  company.founded: { value: 2017-04-12 }
  company.office: { value: Lisbon }
  company.languages: { value: [English, Portuguese] }
  company.remote: { value: true, public: false }
