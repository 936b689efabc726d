// Checks the files that you name, or page.md, with the built-in rules and one of our own.
import { check, defineRule } from 'answerwright';

const noSimply = defineRule({
  id: 'no-simply',
  scope: 'document',
  description: 'Disallow words that call a task easy',
  messages: { found: { message: '“{{word}}” tells a stuck reader that the task is easy.', help: 'Cut the word.' } },
  check({ document, report }) {
    for (const prose of document.prose) {
      // Code is blanked in `masked`, so it never matches.
      for (const { 0: word, index } of prose.masked.matchAll(/\b(?:simply|obviously)\b/gi))
        report('found', prose.range(index, index + word.length), { word });
    }
  },
});

const paths = process.argv.slice(2);
const { findings, summary } = await check(paths.length > 0 ? paths : ['page.md'], {
  config: { customRules: [noSimply] },
});
for (const { file, start, rule, message } of findings)
  console.log(`${file}:${start.line}:${start.column} ${rule} ${message}`);
process.exitCode = summary.errors > 0 ? 1 : 0;
