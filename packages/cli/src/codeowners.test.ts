import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../../../test-fixtures/project.js';
import { readCodeowners } from './codeowners.js';

const CODEOWNERS = String.raw`# Owners
*            @all
*.mdx        @mdx docs@tidewater.example # inline
docs/*       @docs
apps/        @apps
/apps/free
/build/logs/ @logs
**/notes     @notes
my\ pages/   @spaces
!a.md        @never
[ab].md      @never
a.md         nobody
`;

test.each([
  ['a.md', ['@all']],
  ['deep/a.mdx', ['@mdx', 'docs@tidewater.example']],
  ['docs/a.mdx', ['@docs']],
  ['docs/deep/a.md', ['@all']],
  ['Docs/a.md', ['@all']],
  ['x/apps/y/a.md', ['@apps']],
  ['apps/free/a.md', []],
  ['build/logs/x/a.md', ['@logs']],
  ['x/build/logs/a.md', ['@all']],
  ['x/notes/y/a.md', ['@notes']],
  ['my pages/a.md', ['@spaces']],
  ['../a.md', []],
  ['https://tidewater.example/a', []],
])('%s belongs to %j', (file, owners) => {
  expect(readCodeowners(project({ '.git/HEAD': '', CODEOWNERS }))(file)).toEqual(owners);
});

test('the first location wins, and paths count from the repository', () => {
  const files = { '.git/HEAD': '', 'site/a.md': '' };
  for (const [name, owner] of [
    ['docs/CODEOWNERS', '@third'],
    ['CODEOWNERS', '@second'],
    ['.github/CODEOWNERS', '@first'],
  ]) {
    files[name] = `\uFEFF/site/ ${owner}\r\n`;
    expect(readCodeowners(join(project(files), 'site'))('a.md')).toEqual([owner]);
  }
});
