import { compareText, findRule, optionsJsonSchema, presetSeverity } from '@answerwright/core/internal';
import { configsFor } from '../check.js';
import { rulePage } from '../rule-page.js';

export async function rulesCommand(
  id: string | undefined,
  flags: { config?: string; format: 'pretty' | 'json' },
): Promise<number> {
  const { known } = await configsFor({ config: flags.config }).nearest(process.cwd());
  const one = id === undefined ? undefined : findRule(known, id, ['rules']);
  const rows = (one ? [one] : [...known.values()])
    .map((rule) => ({
      id: rule.id,
      scope: rule.scope,
      recommended: presetSeverity(rule, 'recommended'),
      strict: presetSeverity(rule, 'strict'),
      description: rule.description,
      options: optionsJsonSchema(rule).properties ?? {},
    }))
    .sort((a, b) => compareText(a.id, b.id));

  if (flags.format === 'json') console.log(JSON.stringify(one ? rows[0] : rows, undefined, 2));
  else if (one) process.stdout.write(rulePage(one));
  else {
    const width = Math.max(...rows.map((row) => row.id.length)) + 2;
    for (const row of [{ id: 'Rule', recommended: 'Recommended', strict: 'Strict', description: '' }, ...rows]) {
      console.log(
        `${row.id.padEnd(width)}${row.recommended.padEnd(13)}${row.strict.padEnd(9)}${row.description}`.trimEnd(),
      );
    }
  }
  return 0;
}
