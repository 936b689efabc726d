import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../../../test-fixtures/project.js';
import { siteRootsIn } from '../dist/site-roots.js';

test.each([
  ['a folder with a home page', 'www', 'www/index.html www/notes.md', ['www']],
  ['a folder of nothing but HTML', 'www', 'www/a.html www/b/c.html', ['www']],
  ['an output folder with no home page', 'dist', 'dist/en/index.html dist/de/index.html dist/en/index.md', ['dist']],
  ['no folder of Markdown', 'docs', 'docs/a.md docs/demo.html', []],
  ['the build around a section', 'dist/blog', 'dist/index.html dist/blog/index.html', ['dist']],
  ['the build above a folder with no index', 'dist/2026/tides', 'dist/index.html dist/2026/tides/index.html', ['dist']],
  ['the working directory around a section', 'blog', 'index.html blog/index.html', ['']],
  ['an output folder beside its source', 'dist', 'index.html dist/index.html', ['dist']],
  ['no project', '.', 'package.json index.html src/index.html', []],
  ['no Jekyll source', '.', '_config.yml index.html _layouts/index.html', []],
  ['each build in a project', '.', 'package.json src/a.md a/index.html a/b/index.html c/index.html', ['a', 'c']],
])('takes %s for a site', (_name, named, list, expected) => {
  const names = list.split(' ');
  const cwd = project(Object.fromEntries(names.map((name) => [name, ''])));
  const files = names.filter((name) => /\.(?:html|md)$/.test(name)).map((name) => join(cwd, name));
  expect(siteRootsIn(join(cwd, named), files, cwd).map((root) => relative(cwd, root))).toEqual(expected);
});
