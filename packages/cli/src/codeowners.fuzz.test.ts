import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs, soup } from '../../../test-fixtures/fuzz.js';
import { project } from '../../../test-fixtures/project.js';
import { readCodeowners } from './codeowners.js';

test('any CODEOWNERS gives only owners that it names', () => {
  const folder = project({ '.git/HEAD': '' });
  const pattern = soup(['/', '*', '**', '?', 'a', '.md', '\\', '\\ ', '[', ']', '!', '#', '(', ')', '+', '{', '^'], 8);
  const lines = fc.array(fc.tuple(pattern, fc.constantFrom(' @tidewater/docs', ' docs@tidewater.example', ' @', '')));
  const property = fc.property(lines, soup(['a', '/', '.md', '.', '\\', '('], 8), (rules, file) => {
    const text = `# ${'Owners. '.repeat(60)}\n${rules.map((rule) => rule.join('')).join('\n')}`;
    writeFileSync(join(folder, 'CODEOWNERS'), text.replaceAll('\0', ''));
    expect(readCodeowners(folder)(file).filter((owner) => !text.includes(owner))).toEqual([]);
  });
  fc.assert(property, runs(300));
});
