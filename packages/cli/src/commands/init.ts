import { existsSync, writeFileSync } from 'node:fs';
import { UsageError } from '@answerwright/core';
import { CONFIG_NAMES } from '../config-file.js';
import { notify } from '../terminal.js';

const STARTER = `import { defineConfig } from 'answerwright';

export default defineConfig({
  // 'strict' adds the answer-engine house style. \`answerwright rules\` lists what each preset holds.
  preset: 'recommended',
  rules: {
    // 'paragraph-length': ['warning', { maxWords: 120 }],
  },
  // Files that git ignores are skipped already.
  ignore: [],
});
`;

export function initCommand(): number {
  const existing = CONFIG_NAMES.find((name) => existsSync(name));
  if (existing) throw new UsageError(`${existing} exists already; nothing was changed.`);
  const name = `answerwright.config.${existsSync('tsconfig.json') ? 'ts' : 'mjs'}`;
  writeFileSync(name, STARTER, { flag: 'wx' });
  notify(`Wrote ${name}. Next, run: answerwright check`);
  return 0;
}
