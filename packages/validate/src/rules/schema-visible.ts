import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { z } from 'zod';
import { isA, type Item, itemsAt, type Value, valuesOf } from '../graph.js';
import { analysisOf, example, rangeAt } from '../relay.js';
import { coverage, numbersIn, squash, visibleText } from '../visible-text.js';

const CLOCK = {
  '@type': 'Product',
  name: 'Tide clock',
  offers: { '@type': 'Offer', price: '49.00', priceCurrency: 'USD' },
};
const help = 'Show it on the page, or correct the markup to what the page says.';

export const schemaVisible = defineRule({
  id: 'schema-visible',
  scope: 'page',
  description: 'Require marked-up questions, answers, prices and ratings to be on the page',
  severity: { recommended: 'warning' },
  options: z.strictObject({
    minCoverage: z
      .number()
      .min(0)
      .max(1)
      .default(0.6)
      .describe('The share of a question’s or answer’s wording that the page must have, from 0 to 1.'),
  }),
  messages: {
    question: { message: 'The marked-up question “{{text}}” is not on the page.', help },
    answer: { message: 'The marked-up answer “{{text}}” is not on the page.', help },
    price: { message: 'The marked-up price {{text}} is not on the page.', help },
    rating: { message: 'The marked-up rating {{text}} is not on the page.', help },
  },
  docs: {
    why: 'Markup must describe what visitors can see. Collapsed text and the labels of icons count as visible. Of a product’s several prices, one is enough. A page with no text, which scripts fill in, is left alone.',
    basis: { kind: 'vendor documentation', detail: 'Google’s general structured data guidelines.' },
    whenNot: 'When scripts add prices or reviews in the browser.',
    invalid: [example(CLOCK, '<h1>Tide clock</h1>\n<p>Now $59.</p>')],
    valid: [example(CLOCK, '<h1>Tide clock</h1>\n<p>Now $49.</p>')],
  },
  check({ document, page, options, report }) {
    const { items, roots } = analysisOf(document, page);
    const questions = items.filter((item) => isA(item, 'Question'));
    const subjects = roots.flatMap((root) => [root, ...itemsAt(root, 'mainEntity')]);
    const claimsNumbers = subjects.some(({ properties }) =>
      ['offers', 'hasVariant', 'aggregateRating'].some((name) => properties.has(name)),
    );
    if ((questions.length === 0 && !claimsNumbers) || document.prose.length === 0) return;
    const text = visibleText(page.tree);
    if (/\{[{%]/.test(text)) return;
    const complain = (
      id: 'question' | 'answer' | 'price' | 'rating',
      { text: value = '', at }: Value,
      property: string,
    ): void => report(id, rangeAt(at), { text: excerpt(value.replace(/<[^<>]*>/g, ' ')) }, { data: { property } });

    const letters = squash(text);
    const numbers = numbersIn(text);
    const lacks = ({ text: value }: Value): boolean =>
      value !== undefined && coverage(squash(value), letters) < options.minCoverage;
    const contradicts = ({ text: value = '' }: Value): boolean =>
      (value.match(/(?<![\w&#=/"'.,-])\d+(?![.,]?\d|[^<>]{0,500}>)/g) ?? []).some(
        (number) => !numbers.has(Number(number)),
      );
    for (const question of questions) {
      const [asked] = valuesOf(question, 'name');
      const answers = itemsAt(question, 'acceptedAnswer').flatMap((answer) => valuesOf(answer, 'text'));
      if (asked && lacks(asked)) complain('question', asked, 'name');
      else for (const answer of answers) if (lacks(answer) || contradicts(answer)) complain('answer', answer, 'text');
    }
    for (const subject of new Set(subjects)) {
      const prices = pricesOf(subject);
      const [price] = prices;
      if (price && prices.every(({ text: value }) => Number(value) > 0 && !numbers.has(Number(value))))
        complain('price', price, 'price');
      for (const rating of itemsAt(subject, 'aggregateRating').flatMap((item) => valuesOf(item, 'ratingValue'))) {
        const value = Number(rating.text);
        const rounded = [value, ...[1, 2].map((digits) => Number(value.toFixed(digits))), Math.floor(value * 10) / 10];
        if (value > 0 && !rounded.some((form) => numbers.has(form)) && !/[★⭐]/.test(text))
          complain('rating', rating, 'ratingValue');
      }
    }
  },
});

function pricesOf(subject: Item): Value[] {
  const offers = [subject, ...itemsAt(subject, 'hasVariant')].flatMap((item) => [
    ...itemsAt(item, 'offers'),
    ...itemsAt(item, 'offers.offers'),
  ]);
  return offers
    .flatMap((offer) => [offer, ...itemsAt(offer, 'priceSpecification')])
    .flatMap((item) => ['price', 'lowPrice', 'highPrice'].flatMap((name) => valuesOf(item, name)));
}
