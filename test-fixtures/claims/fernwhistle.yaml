# A fictional consultancy with hourly and package prices in euros.
version: 1
brand:
  name: Fernwhistle
  aliases: [Fernwhistle Consulting]
  url: https://fernwhistle.example
competitors:
  - { name: Oakmantle }
entities:
  audit: { type: Service, name: Architecture Audit, aliases: [audit] }
  workshop: { type: Service, name: Discovery Workshop }
  retainer: { type: Service, name: Advisory Retainer, aliases: [retainer] }
facts:
  rates.hourly:
    value: { amount: 140, currency: EUR, per: hour }
    since: 2026-01-01
    history:
      - { value: { amount: 120, currency: EUR, per: hour }, until: 2026-01-01 }
    terms: [hourly rate]
  packages.audit:
    about: audit
    value: { amount: 4800, currency: EUR }
    since: 2026-04-01
    history:
      - { value: { amount: 4200, currency: EUR }, until: 2026-04-01 }
  packages.workshop:
    about: workshop
    value: { amount: 1950, currency: EUR }
  packages.retainer:
    about: retainer
    value: { amount: 3500, currency: EUR, per: month }
    since: 2026-01-01
    history:
      - { value: { amount: 3000, currency: EUR, per: month }, until: 2026-01-01 }
  audit.duration:
    about: audit
    value: { amount: 3, unit: week }
  support.response:
    value: { amount: 24, unit: hour }
    statement: Within 24 hours
    terms: [reply, respond, response time]
  company.founded:
    value: 2014-09-01
    terms: [founded]
