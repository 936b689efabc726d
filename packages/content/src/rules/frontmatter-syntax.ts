import { defineRule } from '@answerwright/core';

export const frontmatterSyntax = defineRule({
  id: 'frontmatter-syntax',
  scope: 'document',
  description: 'Require front matter that parses',
  severity: { recommended: 'error' },
  messages: {
    broken: {
      message: 'The {{format}} front matter does not parse: {{reason}}.',
      help: 'Mend it here. A value with a colon, a quote or a bracket in it needs quotes around it.',
    },
  },
  docs: {
    why: 'Broken front matter stops a build, or is dropped with the page’s title and dates in it. YAML stands between `---` lines, TOML between `+++` lines, and JSON as a bare object or between `;;;` lines.',
    basis: { kind: 'specification', detail: 'YAML 1.2, TOML and JSON.' },
    whenNot: 'On templates whose front matter is filled in before it is parsed.',
    invalid: [{ text: '---\ntitle: Tides: a primer\n---' }],
    valid: [{ text: '---\ntitle: "Tides: a primer"\n---' }],
  },
  check({ document: { frontMatter }, report }) {
    if (!frontMatter?.error) return;
    const reason = frontMatter.error.reason
      .replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())
      .replace(/\.$/, '');
    report('broken', frontMatter.error, { format: frontMatter.format.toUpperCase(), reason });
  },
});
