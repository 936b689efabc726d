# A fictional analytics product, priced by usage. It lists no competitors.
version: 1
brand:
  name: Glimmerstat
  url: https://glimmerstat.example
entities:
  analytics: { type: Product, name: Product analytics }
  replay: { type: Product, name: Session replay }
  flags: { type: Product, name: Feature flags }
facts:
  free.events:
    value: { amount: 2000000, unit: event, per: month }
    since: 2026-02-01
    history:
      - { value: { amount: 1000000, unit: event, per: month }, until: 2026-02-01 }
    terms: [free, free tier]
  free.recordings:
    value: { amount: 7500, unit: recording, per: month }
    since: 2025-10-01
    history:
      - { value: { amount: 2500, unit: recording, per: month }, until: 2025-10-01 }
    terms: [free, replays]
  free.requests:
    about: flags
    value: { amount: 500000, unit: request, per: month }
  price.event:
    about: analytics
    value: { amount: 0.00004, currency: USD, per: event }
    since: 2026-02-01
    history:
      - { value: { amount: 0.00006, currency: USD, per: event }, until: 2026-02-01 }
  price.recording:
    about: replay
    value: { amount: 0.004, currency: USD, per: recording }
    since: 2025-10-01
    history:
      - { value: { amount: 0.007, currency: USD, per: recording }, until: 2025-10-01 }
  price.request:
    about: flags
    value: { amount: 0.0002, currency: USD, per: request }
