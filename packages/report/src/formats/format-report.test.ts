import { createRequire } from 'node:module';
import { formatReport } from '@answerwright/report';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import parsePrometheus from 'parse-prometheus-text-format';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { SaxesParser } from 'saxes';
import { unified } from 'unified';
import { describe, expect, test } from 'vitest';

const place = (file, line = 3) => ({ file, start: { line, column: 5 }, end: { line, column: 9 } });
const finding = (more = {}) => ({
  ...place('docs/a.md'),
  rule: 'link-broken',
  severity: 'error',
  message: 'The link to “/gone” is broken.',
  help: 'Mend it.',
  ...more,
});

function reportOf(findings, more = {}) {
  const count = (severity) => findings.filter((one) => one.severity === severity).length;
  const pages = [...new Set(findings.map(({ file }) => file))].map((file) => ({ file, score: 85, grade: 'B' }));
  const counts = { errors: count('error'), warnings: count('warning'), infos: count('info') };
  return { version: 1, summary: { files: pages.length, ...counts, score: 85 }, findings, pages, ...more };
}

/** Text made of what each format gives a meaning to. */
const PIECES = [
  ...'`*_~[]()<>&|$#!\\"\',;:=+-@%{} \t\r\n\0\x1b\uFFFF\uD83Da1é😀',
  ...[
    '::error::',
    '%0A',
    ']]>',
    '<img src=x>',
    '<!--',
    '@team',
    '#12',
    'www.a.example',
    '[a](1)',
    '&amp;',
    '```',
    ' `',
  ],
];
const pageText = fc.array(fc.constantFrom(...PIECES), { minLength: 1, size: 'small' }).map((parts) => parts.join(''));
const forAnyText = (check) => fc.assert(fc.asyncProperty(pageText, check), { numRuns: 200 });
const withText = (text) => reportOf([finding({ file: text, message: text, related: [place(text, 7)] })]);

test('an unknown format is an error that lists the known ones', async () => {
  await expect(formatReport(reportOf([]), 'toString')).rejects.toThrow('There is no format “toString”. Choose from');
});

test('paths start at the root of the repository, and URLs stay', async () => {
  const related = ['../shared/b.md', 'https://tidewater.example/a'].map((file) => place(file));
  const text = await formatReport(reportOf([finding({ related })]), 'csv', { folder: 'apps/web' });
  expect(parseCsv(text, { bom: true, columns: true }).map(({ cause, file }) => [cause, file])).toEqual([
    ['1', 'apps/web/docs/a.md'],
    ['1', 'apps/shared/b.md'],
    ['1', 'https://tidewater.example/a'],
  ]);
});

describe('github', () => {
  test('gives errors first, columns only on one line, and no file for a URL', async () => {
    const findings = [
      finding({ severity: 'info', file: 'https://tidewater.example/', message: 'Far.' }),
      finding({ severity: 'warning', end: { line: 6, column: 1 }, message: 'Long.' }),
      finding({ file: 'a,b:c.md', message: '100%0A\n::stop-commands::x' }),
    ];
    expect((await formatReport(reportOf(findings), 'github', { missed: ['Too low.'] })).split('\n')).toEqual([
      '::error title=answerwright::Too low.',
      '::error file=a%2Cb%3Ac.md,line=3,endLine=3,col=5,endColumn=9,title=link-broken::100%250A ::stop-commands::x%0AMend it.%0AAt a,b:c.md:3:5.',
      '::warning file=docs/a.md,line=3,endLine=5,title=link-broken::Long.%0AMend it.%0AAt docs/a.md:3:5.',
      '::notice title=link-broken::Far.%0AMend it.%0AAt https://tidewater.example/:3:5.',
      '1 error, 1 warning, 1 info in 3 files. Score 85.',
      '',
    ]);
  });

  test('a finding is always one command', () =>
    forAnyText(async (text) => {
      const [command, ...rest] = (await formatReport(withText(text), 'github')).trimEnd().split(/[\r\n]/);
      expect(rest).toEqual(['1 error, 0 warnings, 0 infos in 1 file. Score 85.']);
      const [, properties] = command.split('::');
      expect(properties.split(',').map((pair) => pair.split('=')[0])).toHaveLength(6);
      expect(decodeURIComponent(/file=([^,]*)/.exec(properties)[1])).toBe(text.replace(/(?![\r\n])\p{Cc}/gu, ' '));
    }));
});

describe('sarif', () => {
  const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
  const isValid = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
  async function runOf(report, options) {
    const log = JSON.parse(await formatReport(report, 'sarif', options));
    expect(isValid(log), JSON.stringify(isValid.errors)).toBe(true);
    return log.runs[0];
  }

  test('the schema refuses a wrong log, and accepts an empty run', async () => {
    expect(isValid({ version: '2.1.0', runs: [{}] })).toBe(false);
    expect((await runOf(reportOf([]))).results).toEqual([]);
  });

  test('carries rules, related places, fixes and missed thresholds', async () => {
    const { start, end } = place('');
    const suggestion = { message: 'Link to /new.', edits: [{ start, end, text: '/new' }] };
    const fix = [{ start, end, text: '{/}' }];
    const one = finding({ related: [place('b.md')], fix, suggestions: [suggestion, suggestion], selector: 'nav > a' });
    const docs = { why: 'Readers get lost.', basis: { detail: 'RFC 9110.' }, whenNot: 'Never.' };
    const { tool, results, invocations } = await runOf(reportOf([one, finding({ rule: 'filler', severity: 'info' })]), {
      rules: [{ id: 'link-broken', description: 'Require working links', docs }],
      version: '1.2.3',
      missed: ['Too low.'],
    });
    expect(results.map(({ ruleIndex, level }) => [tool.driver.rules[ruleIndex].shortDescription.text, level])).toEqual([
      ['Require working links', 'error'],
      ['filler', 'note'],
    ]);
    const [{ message, relatedLocations, fixes }] = results;
    expect(message.text).toBe('The link to “/gone” is broken. Mend it. Also at [b.md:3:5](1).');
    expect(relatedLocations).toMatchObject([{ id: 1, physicalLocation: { artifactLocation: { uri: 'b.md' } } }]);
    const deletedRegion = { startLine: 3, startColumn: 5, endLine: 3, endColumn: 9 };
    expect(fixes.flatMap(({ artifactChanges }) => artifactChanges[0].replacements)).toEqual([
      { deletedRegion, insertedContent: { text: '{/}' } },
      { deletedRegion, insertedContent: { text: '/new' } },
    ]);
    expect(invocations[0].toolExecutionNotifications).toEqual([{ level: 'error', message: { text: 'Too low.' } }]);
  });

  test.each([
    ['app/[slug]/über 100%#1.md', 'app/%5Bslug%5D/%C3%BCber%20100%25%231.md'],
    ['a:b.md', 'a%3Ab.md'],
    ['D:/my site/a.md', 'file:///D:/my%20site/a.md'],
    ['https://tidewater.example/a%20b|c?d[]=100%', 'https://tidewater.example/a%20b%7Cc?d%5B%5D=100%25'],
  ])('%s is %s', async (file, uri) => {
    const { results } = await runOf(reportOf([finding({ file })]));
    expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe(uri);
  });

  test('page text is neither a link nor a placeholder', async () => {
    const { results } = await runOf(reportOf([finding({ message: '[Pay](https://a.example) {0}' })]));
    expect(results[0].message.text).toBe('\\[Pay\\](https://a.example) {{0}} Mend it.');
  });

  test('stays within 1,000 locations, and says how many there are', async () => {
    const related = Array.from({ length: 1500 }, (_, at) => place(`${at}.html`));
    const [result] = (await runOf(reportOf([finding({ related })]))).results;
    expect(result.relatedLocations).toHaveLength(999);
    expect(result.message.text).toContain('and 1497 more.');
  });

  test('is valid for any text', () =>
    forAnyText(async (text) => {
      expect(JSON.stringify(await runOf(withText(text)))).not.toMatch(/\\ud83d|\\u0000/);
    }));
});

describe('gitlab', () => {
  const issuesOf = async (findings) => JSON.parse(await formatReport(reportOf(findings), 'gitlab'));

  test('has the fields that GitLab needs', async () => {
    expect(await issuesOf([finding()])).toEqual([
      {
        description: 'The link to “/gone” is broken. Mend it.',
        check_name: 'link-broken',
        fingerprint: expect.stringMatching(/^[\da-f]{32}$/),
        severity: 'major',
        location: { path: 'docs/a.md', lines: { begin: 3, end: 3 } },
      },
    ]);
  });

  test('fingerprints are unique, and outlast moved lines and other findings', async () => {
    const prints = async (findings) => (await issuesOf(findings)).map(({ fingerprint }) => fingerprint);
    const before = [finding(), finding(), finding({ file: 'b.md' }), finding({ rule: 'filler' })];
    const after = [finding({ message: '“/new”' }), ...before.map((one) => ({ ...one, ...place(one.file, 40) }))];
    expect(new Set(await prints(after)).size).toBe(5);
    expect((await prints(after)).slice(1)).toEqual(await prints(before));
  });
});

describe('junit', () => {
  async function tagsOf(report, options) {
    const tags = [];
    const parser = new SaxesParser();
    parser.on('opentag', ({ name, attributes }) => tags.push({ tag: name, ...attributes }));
    parser.write(await formatReport(report, 'junit', options)).close();
    return tags;
  }

  test('errors and missed thresholds fail, warnings are skipped, and clean files pass', async () => {
    const report = reportOf([finding(), finding({ severity: 'warning' })]);
    report.pages.push({ file: 'clean.md', score: 100 });
    const tags = await tagsOf(report, { missed: ['Too low.'] });
    expect(tags[0]).toMatchObject({ tests: '4', failures: '2', skipped: '1' });
    expect(tags.filter(({ tag }) => tag === 'testcase').map(({ classname, name }) => [classname, name])).toEqual([
      ['thresholds', 'threshold'],
      ['docs/a.md', 'link-broken at 3:5'],
      ['docs/a.md', 'link-broken at 3:5 (2)'],
      ['clean.md', 'no findings'],
    ]);
  });

  test('any text comes back, but for what XML cannot hold', () =>
    forAnyText(async (text) => {
      const tags = await tagsOf(withText(text));
      expect(tags.map(({ tag }) => tag)).toEqual(['testsuites', 'testsuite', 'testcase', 'failure']);
      expect(tags[3].message).toBe(text.replace(/(?![\t\r\n])[\p{Cc}\p{Cs}\uFFFF]/gu, '\uFFFD'));
    }));
});

describe('csv', () => {
  const rowsOf = async (report) => parseCsv(await formatReport(report, 'csv'), { bom: true, columns: true });

  test.each([
    ['=cmd|calc', "'=cmd|calc"],
    ['\t+1', "' +1"],
    ['@SUM(A1)', "'@SUM(A1)"],
    ['a;-1', "a;'-1"],
    ['Say "a = b", twice', 'Say "a = b", twice'],
  ])('%j becomes %j', async (message, cell) => {
    expect((await rowsOf(reportOf([finding({ message })])))[0].message).toBe(cell);
  });

  test('no text adds a row or starts a formula', () =>
    forAnyText(async (text) => {
      const rows = await rowsOf(withText(text));
      expect(rows.map(({ line }) => line)).toEqual(['3', '7']);
      for (const cell of rows.flatMap(Object.values)) expect(cell).not.toMatch(/^\s*[=+@-]/);
    }));
});

describe('markdown', () => {
  const parser = unified().use(remarkParse).use(remarkGfm);
  const leaves = (node) =>
    ['list', 'listItem', 'paragraph'].includes(node.type) ? node.children.flatMap(leaves) : node;

  test('page text reads the same, is no markup, and mentions nobody', () =>
    forAnyText(async (text) => {
      const [, , list, ...rest] = parser.parse(await formatReport(withText(text), 'markdown')).children;
      expect(rest).toEqual([]);
      const nodes = leaves(list);
      const markup = nodes.filter(({ type }) => type !== 'text' && type !== 'inlineCode');
      expect(markup.map(({ type, value }) => value ?? type)).toEqual(['strong', '<br>', '<br>', '<br>']);
      for (const { type, value } of nodes) if (type === 'text') expect(value).not.toMatch(/@|#\d|www\./);
      const shown = nodes.map(({ value }) => value ?? '').join('');
      const bare = (words) => words.replace(/[`\s\p{Cc}]/gu, '');
      expect(bare(shown)).toContain(`<br>${bare(text)}<br>`);
    }));

  test('a long report is cut within the limit, keeps its errors and says what is missing', async () => {
    const many = Array.from({ length: 3000 }, (_, at) => finding({ ...place(`${at}.md`), severity: 'warning' }));
    const huge = finding({ message: '@a '.repeat(1e5), file: '`'.repeat(1e5), rule: 'r'.repeat(1e5) });
    const notices = Array.from({ length: 500 }, () => '` '.repeat(1e4));
    const text = await formatReport(reportOf([...many, huge], { notices }), 'markdown');
    expect(text.length).toBeLessThanOrEqual(65_536);
    expect(text).toContain('- **error**');
    const listed = text.match(/^- \*\*warning/gm).length;
    expect(listed).toBeGreaterThan(100);
    expect(text).toContain(`0 errors, ${3000 - listed} warnings, 0 infos are not listed.`);
  });

  test('the heading agrees with the exit code', async () => {
    const heading = async (missed) => (await formatReport(reportOf([]), 'markdown', { missed })).split('\n')[0];
    expect([await heading([]), await heading(['Low.'])]).toEqual(['## Answerwright passed', '## Answerwright failed']);
  });
});

describe('prometheus', () => {
  async function samplesOf(report, options) {
    const families = parsePrometheus(await formatReport(report, 'prometheus', options));
    expect(families.every(({ type, help }) => type === 'GAUGE' && help)).toBe(true);
    return Object.fromEntries(families.map(({ name, metrics }) => [name, metrics]));
  }

  test('has one series for each rule, and tells the apps of a monorepo apart', async () => {
    const report = reportOf([finding(), finding()], { baseline: { known: 4, fixed: 1, score: 80 } });
    const samples = await samplesOf(report, { folder: 'apps/web' });
    expect(samples.answerwright_score).toEqual([{ labels: { folder: 'apps/web' }, value: '85' }]);
    expect(samples.answerwright_rule_findings).toEqual([
      { labels: { folder: 'apps/web', rule: 'link-broken', severity: 'error' }, value: '2' },
    ]);
    expect(samples.answerwright_baseline_places.map(({ value }) => value)).toEqual(['1', '4']);
  });

  test('any name of a page is one label', () =>
    forAnyText(async (text) => {
      const page = text.replace(/\r\n?/g, '\n').replace(/(?!\n)[\p{Cc}\p{Cs}]/gu, '\uFFFD');
      expect((await samplesOf(withText(text))).answerwright_page_score).toEqual([{ labels: { page }, value: '85' }]);
    }));
});
