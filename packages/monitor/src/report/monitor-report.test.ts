import { parseDocument } from '@answerwright/document';
import { parseRecord } from '@answerwright/facts';
import { monitorReport } from '@answerwright/monitor';
import { formatTerminal } from '@answerwright/monitor/internal';
import { describe, expect, test } from 'vitest';

const usd = (amount) => ({ amount, currency: 'USD', per: 'month' });
const record = parseRecord({
  version: 1,
  brand: { name: 'Tidewater', url: 'https://tidewater.example', description: 'Tidewater forecasts tides for ports.' },
  competitors: [{ name: 'Harborline', aliases: ['HL Tides'] }, { name: 'Anchor' }],
  entities: { team: { type: 'Plan', name: 'Team' }, solo: { type: 'Plan', name: 'Solo' } },
  facts: {
    'pricing.team': {
      about: 'team',
      value: usd(29),
      since: '2026-03-01',
      history: [{ value: usd(24), until: '2026-03-01' }],
      owner: '@tidewater/pricing',
    },
    'pricing.solo': { about: 'solo', value: usd(9) },
    'trial.length': { value: { amount: 14, unit: 'day' }, terms: ['trial'] },
    'trial.conversion': { value: { amount: 37, unit: 'percent' }, public: false },
  },
});

const [BRAND, GENERAL, VERSUS] = ['What does Tidewater cost?', 'Which tide tool has a trial?', 'Tidewater vs Anchor?'];
const [OLD, RIGHT] = [24, 29].map((price) => `Tidewater’s Team plan costs $${price} per month.`);
const answer = (day, text, more = {}) => ({
  ...{ assistant: 'a', model: 'm', cluster: 'pricing', prompt: BRAND, cited: [], retrieved: [] },
  ...{ at: `2026-${day}T12:00:00.000Z`, text, ...more },
});
const times = (count, ...args) => Array.from({ length: count }, () => answer(...args));
const report = (answers, options = {}) => monitorReport(answers, { record, now: '2026-12-01', ...options });
const page = (file, text) => ({
  document: parseDocument(text, { file }).document,
  url: `https://tidewater.example/${file.replace('.md', '')}`,
});

describe('judging', () => {
  test.each([
    [BRAND, 'The Team plan costs **$24 per month**[1][2], and Solo is $9/month [3].', [1, 1, 0]],
    [BRAND, '- **Team**: $35/month ([g2.example](https://g2.example/t))\n\nThere is a 30-day trial【4†a】.', [0, 0, 2]],
    [BRAND, 'They offer a 14-day free trial. Their Team plan costs $24 per month.', [1, 1, 0]],
    [BRAND, 'I believe the Team plan is around $24 per month, but check their website.', [0, 1, 0]],
    [BRAND, 'I could not find it. Similar tools cost $20 per month and offer a 30-day trial.', [0, 0, 0]],
    [BRAND, 'Older sources list the Team plan at $24 per month, but the current price is $29 per month.', [1, 0, 0]],
    [BRAND, '---\nThe trial is 30 days.\n\n---', [0, 0, 1]],
    ['How much is the Tidewater Team plan?', 'It costs $24 per month.', [0, 1, 0]],
    ['Is the Tidewater Team plan $24 per month?', 'No. It is $29 per month.', [1, 0, 0]],
    [GENERAL, 'The trial is 30 days.', [0, 0, 0]],
    [VERSUS, 'The trial is 30 days.', [0, 0, 0]],
    ['Tidewater or Moorpoint?', 'The trial is 30 days.', [0, 0, 0]],
    ['Which tools are like Tidewater?', 'The trial is 30 days.', [0, 0, 0]],
    [GENERAL, 'Tidewater is good. They offer a 30-day trial. Harborline too. They offer a 7-day trial.', [0, 0, 1]],
    [GENERAL, '1. **Moorpoint** – Team at $19/month.\n2. **Tidewater** – Team is $24/month.[2]', [0, 1, 0]],
    [VERSUS, 'Tidewater is cheaper: its Team plan is $24 per month, while Anchor’s is $40 per month.', [0, 1, 0]],
    [
      VERSUS,
      '| | Tidewater | Anchor |\n|-|-|-|\n| Team plan | $24/mo | $40/mo |\n| Trial | 14 days | 7 days |',
      [1, 1, 0],
    ],
  ])('%s %j', async (prompt, text, counts) => {
    const { valid, stale, mismatch } = (await report([answer('04-01', text, { prompt })])).claims;
    expect([valid, stale, mismatch]).toEqual(counts);
  });

  test('goes by the record of the answer’s day, and marks the change', async () => {
    const { claims, factAge, marks, trend } = await report([answer('03-11', OLD), answer('02-28', OLD)]);
    expect(claims).toEqual({ valid: 1, stale: 1, mismatch: 0, unknown: 0 });
    expect(factAge).toEqual({ count: 1, median: 10, max: 10 });
    expect(marks).toEqual([{ day: '2026-03-01', fact: 'pricing.team', from: '$24 per month', to: '$29 per month' }]);
    expect(trend.map(({ rates }) => rates.accuracy.value)).toEqual([1, ...Array(10).fill(null), 0]);
  });

  test('goes on past an answer that cannot be read', async () => {
    const notices = [];
    const answers = [answer('04-01', `${'>'.repeat(5000)} ${OLD}`), answer('04-01', RIGHT)];
    const result = await report(answers, { onNotice: (notice) => notices.push(notice) });
    expect(result).toMatchObject({ answers: 2, claims: { valid: 1, stale: 0 } });
    expect(notices).toEqual([expect.stringContaining('of a at 2026-04-01')]);
  });

  test('refuses a stream that is out of order', async () => {
    const stream = [answer('04-02', OLD), answer('04-01', OLD)].values();
    await expect(report(stream)).rejects.toThrow('time order');
  });
});

describe('figures', () => {
  test('no data is null, and survives JSON', async () => {
    const policy = { maxMismatchRate: 0, minSuccessRate: 0.9 };
    const empty = await report([answer('12-02', OLD)], { policy });
    expect(Object.values(empty.rates).map(({ value }) => value)).toEqual(Array(7).fill(null));
    expect(empty.policy.map(({ passed }) => passed)).toEqual([null, null]);
    const failed = await report([answer('04-01', '', { error: 'timeout' })], { policy });
    expect(failed).toMatchObject({ answers: 0, failures: 1, passed: false, rates: { mention: { value: null } } });
    for (const result of [empty, failed]) expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  });

  test('intervals are Wilson’s, and repeating a claim does not narrow them', async () => {
    for (const repeats of [1, 3]) {
      const say = (text) => `${text} `.repeat(repeats);
      const { rates } = await report([...times(8, '04-01', say(RIGHT)), ...times(2, '04-01', say(OLD))]);
      expect(rates.accuracy).toMatchObject({ total: 10 * repeats, value: 0.8 });
      expect(rates.accuracy.low).toBeCloseTo(0.4902, 4);
      expect(rates.accuracy.high).toBeCloseTo(0.9433, 4);
    }
  });

  test.each([
    [2, 'noise'],
    [20, 'up'],
  ])('a change over %i answers a day is %s', async (count, direction) => {
    const { changes } = await report([...times(count, '04-01', OLD), ...times(count, '04-03', RIGHT)]);
    expect(changes.accuracy).toMatchObject({ from: '2026-04-01', to: '2026-04-03', difference: 1, direction });
  });

  test('periods grow with the time covered', async () => {
    const weeks = await report([answer('04-01', OLD), answer('05-04', OLD)]);
    expect([weeks.period, weeks.trend[0].start, weeks.trend.length]).toEqual(['week', '2026-03-30', 6]);
    const months = await report([answer('01-31', OLD), answer('03-31', OLD)], { period: 'month' });
    expect(months.clusters[0].trend.map(({ answers }) => answers)).toEqual([1, 0, 1]);
  });

  test('counts names and citations, and not their look-alikes', async () => {
    const { rates, voices } = await report([
      answer('04-01', '**Tidewater**, Harborline and HL Tides.', { cited: ['https://docs.tidewater.example/a'] }),
      answer('04-01', 'Drop anchor. See tidewater.example.', { cited: ['https://nottidewater.example', 'nonsense'] }),
      answer('04-01', 'Anchor or Harborline.', { retrieved: ['https://tidewater.example'] }),
    ]);
    expect([rates.mention.count, rates.citation.count]).toEqual([1, 1]);
    expect(voices.map(({ name, share }) => `${name} ${share.value}`)).toEqual([
      'Tidewater 0.25',
      'Harborline 0.5',
      'Anchor 0.25',
    ]);
  });
});

describe('incidents', () => {
  const other = { assistant: 'b' };
  test.each([
    ['silence', [answer('04-02', 'Tidewater is a tide tool.')], 'open'],
    ['another sample of the same day', [answer('04-01', RIGHT)], 'open'],
    ['another assistant’s agreement', [answer('04-02', RIGHT, other)], 'open'],
    ['a mixed day', [answer('04-02', RIGHT), answer('04-02', OLD)], 'open'],
    ['a bound', [answer('04-02', 'The Team plan costs less than $50 per month.')], 'open'],
    ['one of two agreeing', [answer('04-01', OLD, other), answer('04-02', RIGHT)], 'open'],
    ['later agreement', [answer('04-02', RIGHT)], 'closed'],
  ])('after %s', async (_, later, status) => {
    expect((await report([answer('04-01', OLD), ...later])).incidents).toMatchObject([{ status }]);
  });

  test('closes, reopens and times each correction', async () => {
    const days = { '04-01': OLD, '04-05': RIGHT, '04-10': OLD, '04-12': RIGHT };
    const { incidents, timeToCorrect } = await report(Object.entries(days).map(([day, text]) => answer(day, text)));
    expect(incidents).toMatchObject([
      { id: 'pricing.team=24', expected: '$29 per month', owner: '@tidewater/pricing', reopened: 1, daysToCorrect: 2 },
    ]);
    expect(timeToCorrect).toEqual({ count: 2, median: 3, max: 4 });
  });

  test('one value is one incident, however it is written', async () => {
    const texts = ['The trial is 21 days.', 'It has a three-week trial.', 'The trial is 7 days.'];
    const { incidents } = await report(texts.flatMap((text) => times(2, '04-01', text)));
    expect(incidents.map(({ id, answers, examples }) => [id, answers, examples.length])).toEqual([
      ['trial.length=21', 4, 3],
      ['trial.length=7', 2, 2],
    ]);
  });

  test('quotes a cell with its row', async () => {
    const { incidents } = await report([answer('04-01', '| Plan | Price |\n|-|-|\n| **Team** | $24/mo |')]);
    expect(incidents[0].examples[0].sentence).toBe('Team | $24/mo');
  });

  test('traces the value to the pages that state it, cited ones first', async () => {
    const cited = ['https://www.tidewater.example/old/?utm_source=x#a', 'https://tidewater.example/pricing'];
    const pages = [page('a.md', OLD), page('old.md', `# News\n\n${OLD}`), page('pricing.md', RIGHT)];
    pages.push(page('typo.md', OLD.replace('24', '92')));
    const answers = [answer('04-01', OLD, { cited: [...cited, 'https://review.example/t'] })];
    expect((await report(answers, { pages })).incidents[0].sources).toMatchObject([
      { file: 'old.md', line: 3, citations: 1, sentence: OLD },
      { file: 'a.md', citations: 0 },
      { file: null, url: 'https://review.example/t', sentence: null },
    ]);
  });
});

test('ranks gaps, each with its passage and a brief of public facts', async () => {
  const answers = [
    ...times(9, '04-01', 'Harborline has one.', { prompt: GENERAL }),
    answer('04-01', 'Tidewater and Harborline do.', { prompt: GENERAL }),
    answer('04-01', 'Anchor.', { prompt: 'Who sells <b>buoys</b>?' }),
    answer('04-01', 'Nobody does.', { prompt: 'Who tames storms?' }),
    answer('04-01', 'It costs less than Anchor.'),
  ];
  const pages = [page('trial.md', '# Trial\n\nOur tide tool has a trial of :fact[trial.length].')];
  const { gaps } = await report(answers, { pages });
  expect(gaps).toMatchObject([
    { prompt: GENERAL, missed: { count: 9, total: 10 }, passage: { text: 'Our tide tool has a trial of 14 days.' } },
    { competitors: [{ name: 'Anchor', answers: 1 }], passage: null },
  ]);
  expect(gaps[0].brief).toContain(`# ${GENERAL}\n\nTidewater forecasts tides for ports. Trial length: 14 days.\n`);
  expect(gaps[0].brief).not.toMatch(/37|conversion/);
  expect(gaps[1].brief).toContain('# Who sells \\<b\\>buoys\\</b\\>?');
});

test('no control character reaches the terminal', async () => {
  const odd = '\u001B[2J\u009B\u202E\r';
  const text = formatTerminal(
    await report([
      answer('04-01', `${OLD.slice(0, -1)} ${odd}`, { assistant: odd, cited: [`https://a.example/${odd}`] }),
      answer('04-01', 'Anchor.', { prompt: `Who?${odd}`, cluster: odd }),
    ]),
  );
  expect(text).toContain('Incidents: 1 open');
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202E]/u);
});
