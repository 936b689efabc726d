import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../packages/cli/bin/answerwright.js', import.meta.url));
const DESCRIPTION = 'What each Tidewater plan costs, and how the trial works.';
const ANSWERS = [
  ['How much does Tidewater cost?', 'Great question! The Team plan costs $29 per month, for up to ten people.'],
  ['Is there a trial?', 'Yes. The trial lasts 14 days and needs no card. It ends by itself.'],
  ['How do I cancel?', 'Open the billing page and choose Cancel. Your data stays for 30 days.'],
];

const markdown = `---\ntitle: Pricing\ndescription: ${DESCRIPTION}\n---\n\n# Pricing\n
${ANSWERS.map(([question, answer]) => `## ${question}\n\n${answer}\n`).join('\n')}`;
const html = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Pricing</title>
<meta name="description" content="${DESCRIPTION}"></head><body><main><h1>Pricing</h1>
${ANSWERS.map(([question, answer]) => `<h2>${question}</h2><p>${answer}</p>`).join('\n')}</main></body></html>`;

/** The arguments that check one short page in each of three ways. Each has run once, so its code is compiled. */
export function oneFileChecks() {
  const folder = mkdtempSync(join(tmpdir(), 'answerwright-'));
  process.once('exit', () => rmSync(folder, { recursive: true }));
  function write(name, text) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  }
  write('configured/answerwright.config.json', JSON.stringify({ rules: { 'answer-first': 'error' } }));
  const checks = {
    Markdown: [BIN, 'check', write('pricing.md', markdown)],
    'Markdown, JSON config': [BIN, 'check', write('configured/pricing.md', markdown)],
    HTML: [BIN, 'check', write('pricing.html', html)],
  };
  for (const args of Object.values(checks)) spawnSync(process.execPath, args);
  return checks;
}
