import { defineConfig } from 'answerwright';

export default defineConfig({
  facts: './facts.yaml',
  // These are a site's sources; its build would write robots.txt.
  rules: { 'robots-txt': 'off' },
  overrides: [
    {
      files: ['blog'],
      // A past price fails the check on any other page. In a post it only warns.
      rules: { 'fact-stale': 'warning', 'frontmatter-schema': ['error', { schema: 'article' }] },
    },
  ],
});
