import { spawn, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from 'answerwright';
import { expect, onTestFinished, test, vi } from 'vitest';
import { answerwright, BIN, project, ROOT } from '../../../test-fixtures/project.js';

const BURIED = '## Is it free?\n\nGreat question! Yes.\n';

test('prints a finding with its code frame and remedy', () => {
  expect(answerwright(project({ 'a.md': BURIED }), ['check'])).toMatchObject({
    status: 0,
    stderr: '',
    stdout: `a.md:3:1  warning  answer-first
  The answer to “Is it free?” opens with preamble (“Great question!”).
  3 | Great question! Yes.
    | ^^^^^^^^^^^^^^^
  State the answer in the first sentence.

0 errors, 1 warning, 0 infos in 1 file. Score 96.
`,
  });
});

test('--format json prints what check() resolves to', async () => {
  const cwd = project({ 'a.md': BURIED });
  answerwright(cwd, ['check', '--format', 'json', '--output', 'out/report.json']);
  expect(JSON.parse(readFileSync(join(cwd, 'out/report.json'), 'utf8'))).toEqual(await check(['.'], { cwd }));
});

test('reads standard input', () => {
  const { stdout } = answerwright(
    project(),
    ['check', '-', '--stdin-filename', 'a.html'],
    '<h2 id=a>Why?</h2><p>Glad you asked.',
  );
  expect(stdout).toContain('a.html:1:22  warning  answer-first');
});

test.each([
  [['--rule', 'answer-first=error'], 1],
  [['--max-warnings', '0'], 1],
  [['--max-warnings', '1'], 0],
  [['--min-score', '97'], 1],
])('%j exits with %i', (flags, status) => {
  expect(answerwright(project({ 'a.md': BURIED }), ['check', ...flags]).status).toBe(status);
});

test.each([
  [{}, ['check', 'nowhere'], 'nowhere: no such file or folder.'],
  [{}, ['check', '*.mdx'], '*.mdx: no Markdown, MDX or HTML file matches.'],
  [{}, ['check', '--config', 'none.json'], 'none.json: no such config file.'],
  [{}, ['check', '--only', 'filer'], 'Did you mean “filler”?'],
  [{}, ['check', '--now', 'soon'], '“soon” is not a date'],
  [{}, ['check', '--fromat', 'json'], "unknown option '--fromat'"],
  [{}, ['rules', 'nope'], 'unknown rule “nope”'],
  [
    { 'answerwright.config.json': '{\n  "preset": "strict",\n}' },
    ['check'],
    'answerwright.config.json:3:1: expected a name',
  ],
  [{ 'answerwright.config.yaml': 'rules:\n  a: b: c' }, ['check'], 'answerwright.config.yaml:2:6:'],
  [{ 'answerwright.config.ts': 'export default {,' }, ['check'], 'answerwright.config.ts:1:'],
  [{ 'answerwright.config.mjs': 'throw new Error("no\\nway")' }, ['check'], 'answerwright.config.mjs: no'],
  [{ 'answerwright.config.js': 'export const a = 1' }, ['check'], 'no default export'],
])('%j with %j gets one line and exit 2', (files, args, message) => {
  const { status, stdout, stderr } = answerwright(project({ 'a.md': BURIED, ...files }), args);
  expect({ status, stdout, lines: stderr.trimEnd().split('\n') }).toEqual({
    status: 2,
    stdout: '',
    lines: [expect.stringContaining(message)],
  });
});

test('init writes a config that works, and never replaces one', () => {
  const cwd = project({ 'a.md': BURIED });
  expect(
    [answerwright(cwd, ['init']), answerwright(cwd, ['check']), answerwright(cwd, ['init'])].map(
      ({ status }) => status,
    ),
  ).toEqual([0, 0, 2]);
});

test('rules lists the rules and explains one', () => {
  expect(answerwright(project(), ['rules']).stdout).toMatch(/^answer-first +warning +warning +Require/m);
  expect(answerwright(project(), ['rules', 'filler']).stdout).toContain('| `maxShare` | `0.08` |');
});

test('--watch checks again when a file or the config changes', async () => {
  const config = (level) => `export default { rules: { 'answer-first': '${level}' } };`;
  const cwd = project({ 'docs/a.md': 'Fine.\n', 'answerwright.config.mjs': config('warning') });
  const child = spawn(process.execPath, [BIN, 'check', 'docs', '--watch'], {
    cwd,
    env: { ...process.env, FORCE_COLOR: '0' },
  });
  onTestFinished(() => void child.kill());
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const sees = (text, change) =>
    vi.waitFor(() => (change?.(), expect(output).toContain(text)), { timeout: 30_000, interval: 500 });
  await sees('No findings');
  await sees('docs/b.md:3:1  warning', () => writeFileSync(join(cwd, 'docs/b.md'), BURIED));
  await sees('docs/b.md:3:1  error', () => writeFileSync(join(cwd, 'answerwright.config.mjs'), config('error')));
});

test('the example site has its four findings, and exits with 0', () => {
  const { status, stdout } = spawnSync(process.execPath, ['examples/start.js'], { cwd: ROOT, encoding: 'utf8' });
  expect(stdout).toContain('0 errors, 4 warnings');
  expect(stdout).toContain('warning  fact-stale');
  expect(status).toBe(0);
});

test('remark-cli reports through the plugin, and fails on an error', () => {
  const plugins = [[join(ROOT, 'packages/remark/dist/index.js'), { rules: { 'answer-first': 'error' } }]];
  const cwd = project({ 'a.md': BURIED, '.remarkrc.json': JSON.stringify({ plugins }) });
  const { status, stderr } = spawnSync(join(ROOT, 'node_modules/.bin/remark'), ['.', '--no-color'], {
    cwd,
    encoding: 'utf8',
  });
  expect(stderr).toMatch(/3:1-3:16 +error +The answer to “Is it free\?”.* answer-first +answerwright/);
  expect(status).toBe(1);
});
