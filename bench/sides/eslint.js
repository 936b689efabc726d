// Lints each file with our languages and no rules, and with the recommended rules. The plugin's share is the difference.
import { readFileSync } from 'node:fs';
import { ESLint } from 'eslint';
import plugin from 'eslint-plugin-answerwright';
import { filesIn } from '../inputs.js';
import { cpuMs, record } from '../usage.js';

const cwd = process.argv[2];
const sides = ['none', 'recommended'].map((preset) => ({
  ms: 0,
  eslint: new ESLint({ cwd, overrideConfigFile: true, overrideConfig: plugin.fromConfig({ preset }) }),
}));
for (const [index, filePath] of filesIn(cwd).entries()) {
  const text = readFileSync(filePath, 'utf8');
  for (const side of index % 2 ? sides : sides.toReversed()) {
    const before = cpuMs();
    await side.eslint.lintText(text, { filePath });
    side.ms += cpuMs() - before;
  }
}
record({ name: 'eslint parse', ms: sides[0].ms });
record({ name: 'eslint plugin', ms: sides[1].ms - sides[0].ms });
