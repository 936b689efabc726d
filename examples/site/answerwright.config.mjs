import { defineConfig } from 'answerwright';

export default defineConfig({
  facts: './facts.yaml',
  overrides: [{ files: ['blog'], rules: { 'frontmatter-schema': ['error', { schema: 'article' }] } }],
});
