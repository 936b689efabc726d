import { defineRule } from '@answerwright/core';
import { has } from '../features/constraints.js';
import { isForumPost } from '../features/content.js';
import { isA, isReference, itemsAt, valuesOf } from '../graph.js';
import { analysisOf, example, labelOf, rangeAt } from '../relay.js';

const TIDEWATER = { '@type': 'Organization', name: 'Tidewater', url: 'https://tidewater.example' };

export const schemaProvenance = defineRule({
  id: 'schema-provenance',
  scope: 'document',
  repeats: true,
  description: 'Require markup to say who is behind a page, and when',
  severity: { strict: 'warning' },
  messages: {
    missing: {
      message: '{{item}} does not give its {{missing}}.',
      help: 'Add what is missing, so that the article can be attributed and dated.',
    },
    untyped: {
      message: 'The author of {{item}} is not typed as a Person or an Organization.',
      help: 'Write "author": {"@type": "Person", "name": …, "url": …}.',
    },
    unlinked: { message: '{{item}} has neither url nor sameAs.', help: 'Link to a page that says who this is.' },
  },
  docs: {
    why: 'A name alone does not tell one person or company from another. The rule looks at articles, their authors and publishers, and top-level people and organisations; not at reviewers or commenters.',
    basis: {
      kind: 'vendor documentation',
      detail: 'Google’s advice on author markup. Asking for a publisher is our own convention.',
    },
    whenNot: 'Where authors are anonymous on purpose.',
    invalid: [example({ '@type': 'Article', headline: 'Spring tides', author: 'Tidewater' })],
    valid: [
      example({
        '@type': 'Article',
        author: TIDEWATER,
        publisher: TIDEWATER,
        datePublished: '2026-03-01',
        dateModified: '2026-03-01',
      }),
    ],
  },
  check({ document, page, report }) {
    const { roots } = analysisOf(document, page);
    const subjects = new Set(
      roots
        .flatMap((root) => [root, ...itemsAt(root, 'mainEntity')])
        .filter((item) => !item.open && !isReference(item)),
    );
    const parties = new Set(subjects);
    for (const article of subjects) {
      if (!isA(article, 'Article') || isForumPost(article)) continue;
      const item = labelOf(article);
      const missing = ['author', 'datePublished', 'dateModified', 'publisher'].filter((name) => !has(article, name));
      if (missing.length > 0)
        report(
          'missing',
          rangeAt(article.at),
          { item, missing: missing.join(', ') },
          { data: { property: missing[0] } },
        );
      for (const { item: author, text, at } of valuesOf(article, 'author')) {
        const untyped = author
          ? !author.open && !isReference(author) && !isA(author, 'Person', 'Organization')
          : text !== undefined;
        if (untyped) report('untyped', rangeAt(author?.at ?? at), { item }, { data: { property: 'author' } });
      }
      for (const party of [...itemsAt(article, 'author'), ...itemsAt(article, 'publisher')]) parties.add(party);
    }
    for (const party of parties) {
      if (!isA(party, 'Person', 'Organization') || party.open || isReference(party) || has(party, 'url|sameAs'))
        continue;
      report('unlinked', rangeAt(party.at), { item: labelOf(party) }, { data: { property: 'url' } });
    }
  },
});
