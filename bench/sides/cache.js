// Runs `check --cache` on a copy of a site: with the cache removed, or after an edit to one page.
import { appendFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';

const [site, state] = process.argv.slice(2);
process.chdir(dirname(site));
if (state === 'cold') rmSync('.answerwright', { recursive: true, force: true });
else appendFileSync(join(site, 'library/json.html'), '\n');
process.argv.splice(2, Infinity, 'check', 'html', '--cache', '--workers', '0');
await import('../../packages/cli/bin/answerwright.js');
