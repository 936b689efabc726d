import { defineRule } from '@answerwright/core';
import { isA, type Item, pathOf, type Syntax, textAt, typeName } from '../graph.js';
import type { Problem } from '../problem.js';
import { analysisOf, example, labelOf, problemsOf, relay, RELAYED_MESSAGES } from '../relay.js';

/** Of twins, the one whose syntax comes first gets the finding. */
const SYNTAXES: readonly Syntax[] = ['json-ld', 'microdata', 'rdfa'];

export const schemaRecommended = defineRule({
  id: 'schema-recommended',
  scope: 'document',
  repeats: true,
  description: 'Point out properties that Google recommends',
  severity: { recommended: 'info' },
  messages: RELAYED_MESSAGES,
  docs: {
    why: 'Recommended properties fill out a result. All that one item lacks is one finding. An item that a page describes in two syntaxes is asked only for what both lack. The rule also says what keeps an item from a further feature. Properties that apply to few items, such as a VAT number, are not asked for. Add only what is true.',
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
    const { items, roots } = analysisOf(context.document, context.page);
    const groups = new Map<Item | Problem, Problem[]>();
    for (const problem of problemsOf('schema-recommended', context)) {
      const key = (problem.code === 'missing-recommended' && problem.feature?.item) || problem;
      if (!groups.get(key)?.push(problem)) groups.set(key, [problem]);
    }
    const counts = new Map<string, number>();
    for (const item of items) counts.set(kindOf(item), (counts.get(kindOf(item)) ?? 0) + 1);
    const twinsOf = findTwins(roots);
    const found = [...groups].flatMap(([item, problems]) => {
      if ('code' in item) return problems;
      const twins = twinsOf(item);
      if (twins.some((twin) => SYNTAXES.indexOf(twin.syntax) < SYNTAXES.indexOf(item.syntax))) return [];
      const lacking = problems.filter((problem) =>
        twins.every((twin) => lacks(twin, groups.get(twin) ?? [], gapOf(problem, item))),
      );
      // With no name in it, the message is the same on each page of a template, and those fold into one finding.
      return combine(lacking, item, counts.get(kindOf(item)) === 1 ? typeName(item) : labelOf(item));
    });
    relay(found, context);
  },
});

function kindOf(item: Item): string {
  return `${item.syntax} ${typeName(item)}`;
}

/** The missing property's path from the item: `author.url`. */
function gapOf(problem: Problem, item: Item): string {
  return pathOf(problem.item ?? item, problem.property)
    .replace(`${pathOf(item)}.`, '')
    .replace(/\[\d+\]/g, '');
}

function lacks(item: Item, problems: readonly Problem[], gap: string): boolean {
  return problems.some((problem) => `${gap}.`.startsWith(`${gapOf(problem, item)}.`));
}

/** Twins describe one thing in different syntaxes, as when a theme writes Microdata and a plugin JSON-LD. */
function findTwins(roots: readonly Item[]): (item: Item) => Item[] {
  // The two may differ in their quotes and in what they escape.
  const nameOf = (item: Item): string =>
    (textAt(item, 'headline') ?? textAt(item, 'name') ?? '').replace(/&#?\w+;|[^\p{L}\p{N}]/gu, '').toLowerCase();
  if (roots.every(({ syntax }) => syntax === roots[0]?.syntax)) return () => [];
  const byName = new Map<string, Item[]>();
  for (const root of roots) {
    const name = nameOf(root);
    if (name && !byName.get(name)?.push(root)) byName.set(name, [root]);
  }
  const related = (a: Item, b: Item): boolean =>
    typeName(a) === typeName(b) || (isA(a, 'Article') && isA(b, 'Article'));
  return (item) =>
    byName.get(nameOf(item))?.filter((other) => other.syntax !== item.syntax && related(item, other)) ?? [];
}

function combine(problems: Problem[], item: Item, label: string): Problem[] {
  const [first] = problems;
  if (!first || problems.length === 1) return problems;
  const gaps = new Set(problems.map((problem) => gapOf(problem, item)));
  const message = `${label} lacks properties that Google recommends: ${[...gaps].join(', ')}.`;
  return [{ ...first, message, at: item.at }];
}
