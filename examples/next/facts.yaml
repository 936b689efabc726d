version: 1
brand:
  name: Tidewater
  url: https://tidewater.example
  description: Tide forecasts for harbours and the people who use them.
  logo: https://tidewater.example/card.png
entities:
  team-plan: { type: Plan, name: Team }
facts:
  pricing.team:
    about: team-plan
    value: { amount: 29, currency: USD, per: month }
  trial.length:
    value: { amount: 14, unit: day }
    terms: [trial]
