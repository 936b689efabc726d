import { formatPretty } from '@answerwright/report';
import { check } from 'answerwright';
import { expect, test } from 'vitest';
import { project } from '../../../test-fixtures/project.js';

test('page text steers neither a terminal nor a CI runner', async () => {
  const cwd = project({ 'a.md': '## Why ##[error]x \u001B[2J?\n\nGreat question! Because.\n' });
  const text = formatPretty(await check('.', { cwd }));
  expect(text).toContain('[error]x');
  expect(text).not.toContain('##[');
  expect(text).not.toContain('\u001B');
});
