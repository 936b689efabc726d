import { defineRule } from '@answerwright/core';
import { type Item, pathOf } from '../graph.js';
import type { Problem } from '../problem.js';
import { example, labelOf, problemsOf, relay, RELAYED_MESSAGES } from '../relay.js';

export const schemaRecommended = defineRule({
  id: 'schema-recommended',
  scope: 'document',
  repeats: true,
  description: 'Point out properties that Google recommends',
  severity: { recommended: 'info' },
  messages: RELAYED_MESSAGES,
  docs: {
    why: 'Recommended properties fill out a result. All that one item lacks is one finding. The rule also says what keeps an item from a further feature. Properties that apply to few items, such as a VAT number, are not asked for. Add only what is true.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central’s feature pages as of 2026-07-08.' },
    whenNot: 'When you keep markup to the minimum on purpose.',
    invalid: [example({ '@type': 'Organization', name: 'Tidewater' })],
    valid: [
      example({
        '@type': 'Organization',
        name: 'Tidewater',
        url: 'https://tidewater.example',
        logo: 'https://tidewater.example/logo.png',
      }),
    ],
  },
  check(context) {
    const groups = new Map<Item | Problem, Problem[]>();
    for (const problem of problemsOf('schema-recommended', context)) {
      const key = (problem.code === 'missing-recommended' && problem.feature?.item) || problem;
      if (!groups.get(key)?.push(problem)) groups.set(key, [problem]);
    }
    relay([...groups.values()].flatMap(combine), context);
  },
});

function combine(problems: Problem[]): Problem[] {
  const [first] = problems;
  if (!first?.feature || problems.length === 1) return problems;
  const { item } = first.feature;
  const prefix = `${pathOf(item)}.`;
  const paths = new Set(
    problems.map((problem) =>
      pathOf(problem.item ?? item, problem.property)
        .replace(prefix, '')
        .replace(/\[\d+\]/g, ''),
    ),
  );
  const message = `${labelOf(item)} lacks properties that Google recommends: ${[...paths].join(', ')}.`;
  return [{ ...first, message, at: item.at }];
}
