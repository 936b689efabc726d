# A fictional product with pages in German, French, Spanish, Chinese and Japanese.
version: 1
brand:
  name: Velmunde
  url: https://velmunde.example
competitors:
  - { name: Korvessa }
entities:
  basic: { type: Plan, name: Basic, aliases: [基础版, ベーシック] }
  pro: { type: Plan, name: Pro, aliases: [专业版, プロプラン] }
facts:
  pricing.basic:
    about: basic
    value: { amount: 8.5, currency: EUR, per: month }
    since: 2026-02-01
    history:
      - { value: { amount: 6.9, currency: EUR, per: month }, until: 2026-02-01 }
  pricing.pro:
    about: pro
    value: { amount: 24, currency: EUR, per: month }
    since: 2026-02-01
    history:
      - { value: { amount: 19, currency: EUR, per: month }, until: 2026-02-01 }
  trial.length:
    value: { amount: 21, unit: day }
    since: 2025-11-01
    history:
      - { value: { amount: 14, unit: day }, until: 2025-11-01 }
    terms: [Testphase, testen, essai, prueba, 试用, トライアル]
  storage.pro:
    about: pro
    value: { amount: 200, unit: GB }
    since: 2026-02-01
    history:
      - { value: { amount: 100, unit: GB }, until: 2026-02-01 }
  sla.uptime:
    value: { amount: 99.9, unit: percent }
    terms: [Verfügbarkeit, disponibilité, disponibilidad, 可用性, 稼働率]
