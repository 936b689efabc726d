import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isUrl } from '@answerwright/audit/internal';
import { UsageError } from '@answerwright/core';
import { DEFAULT_LIMITS, reasonOf } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import type { OwnersOf } from '@answerwright/report/internal/tickets';
import ignore, { type Ignore } from 'ignore';
import { folderInRepository } from './ci/repository.js';
import { readText } from './files.js';

/** GitHub uses the first of these that exists. */
const LOCATIONS = ['.github/CODEOWNERS', 'CODEOWNERS', 'docs/CODEOWNERS'];
const OWNER = /^(?:@[\w-]+(?:\/[\w.-]+)?|[^@\s]+@[^@\s]+)$/;

/** Patterns are those of .gitignore, without `!` and `[ ]`, and `docs/*` stops at the files directly in docs. */
function ruleOf(line: string): { files: Ignore; owners: string[] } | undefined {
  const [pattern, ...owners] = line.replace(/(?:^|\s)#.*/, '').match(/(?:\\.|\S)+/g) ?? [];
  if (!pattern || /^(?:!|\\#)|(?<!\\)[[\]]/.test(pattern) || !owners.every((owner) => OWNER.test(owner)))
    return undefined;
  const patterns = pattern.endsWith('/*') ? [pattern, `!${pattern}/`] : [pattern];
  return { files: ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns), owners };
}

/** The owners of files named from `cwd`. The last line that matches wins, even one that names nobody. */
export function readCodeowners(cwd: string): OwnersOf {
  const root = resolve(cwd, folderInRepository(cwd).replace(/[^/]+/g, '..'));
  const name = LOCATIONS.find(
    (location) => existsSync(join(root, location)) && statSync(join(root, location)).isFile(),
  );
  let text: string;
  try {
    text = name ? readText(join(root, name), DEFAULT_LIMITS).text : '';
  } catch (thrown) {
    throw new UsageError(`${name}: ${reasonOf(thrown)}`);
  }
  const rules = text.split(/[\r\n]+/).flatMap((line) => ruleOf(line) ?? []);
  return (file) => {
    const path = relativePath(root, resolve(cwd, file));
    if (isUrl(file) || !path || /^\.\.(?:\/|$)/.test(path)) return [];
    return rules.findLast(({ files }) => files.ignores(path))?.owners ?? [];
  };
}
