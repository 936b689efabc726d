import { loadRecord } from '@answerwright/facts';
import { defineSite } from '@answerwright/publish';

export const record = loadRecord('facts.yaml');

export const meta = defineSite({
  url: 'https://tidewater.example',
  name: record.brand.name,
  titleTemplate: `%s | ${record.brand.name}`,
  language: 'en-GB',
  image: { url: '/card.png', alt: 'A wave', width: 1200, height: 630 },
});
