import { defineConfig } from 'answerwright';

export default defineConfig({
  overrides: [{ files: ['blog'], rules: { 'frontmatter-schema': ['error', { schema: 'article' }] } }],
});
