import { parseRecord } from '@answerwright/facts';
import { formatDashboard } from '@answerwright/monitor';
import { expect, test } from 'vitest';
import { answerOn, priced, reportOf, twoYears } from '../../../../test-fixtures/dashboard.js';
import { RECORD } from '../../../../test-fixtures/record.js';

const textOf = (html) =>
  html
    .slice(html.indexOf('<main>'))
    .replace(/<[^>]+>/g, ' ')
    .replace(/ +/g, ' ');
const times = (count, answer) => Array.from({ length: count }, () => answer);
const dashboardOf = async (answers, options) => formatDashboard(await reportOf(answers, options));
const firstChart = (html) => /<div class="chart">.*?<\/div>/.exec(html)[0];

test('gives the same bytes for a report that has been through JSON, with no script', async () => {
  const report = await reportOf(twoYears());
  const html = formatDashboard(report);
  expect(formatDashboard(JSON.parse(JSON.stringify(report)))).toBe(html);
  expect(html).toContain("default-src 'none'");
  expect(html).not.toMatch(/<script|script-src|NaN|undefined|Infinity/);
});

test('says how to begin when there are no answers, and tells of failed probes', async () => {
  expect(textOf(await dashboardOf([]))).toMatch(/No answers yet\..*answerwright monitor run/);
  const text = textOf(await dashboardOf([answerOn(0, '', { error: '429' })], { policy: { minSuccessRate: 0.9 } }));
  expect(text).toContain('Policy missed. The share of probes that got an answer is 0%, and must be at least 90%.');
  expect(text).toContain('1 probe failed.');
});

test('draws one day as a point with its interval, and claims no trend', async () => {
  const html = await dashboardOf([answerOn(40, priced(29)), answerOn(40, priced(24))]);
  expect(firstChart(html)).toContain('<circle cx="50%" cy="50%"');
  expect(firstChart(html)).toContain('class="whisker"');
  expect(textOf(html)).toContain('50% 9–91% · 1 of 2 Too little data for a trend');
});

test('colours a change only when it is beyond the noise, by whether it is for the better', async () => {
  const falling = (count) => [...times(count, answerOn(40, priced(29))), ...times(count, answerOn(41, priced(24)))];
  const few = await dashboardOf(falling(1));
  expect(few).toContain('badge quiet">Within the noise');
  expect(few).not.toMatch(/>(?:Up|Down)</);
  const many = await dashboardOf(falling(20));
  expect(many).toMatch(/<h3>Accuracy<(?:(?!<h3).)*badge bad">Down/);
  expect(many).toMatch(/<h3>Drift<(?:(?!<h3).)*badge bad">Up/);
  expect(textOf(many)).toContain('Latest day: 0% , from 100%');
});

test('never rounds a rate to all or none', async () => {
  const html = await dashboardOf([...times(300, answerOn(40, priced(29))), answerOn(40, priced(24))]);
  expect(html).toContain('<strong>&#62;99%</strong>');
  expect(html).toContain('<strong>&#60;1%</strong>');
});

test('marks a change of fact on its day, and leaves a pause in the runs blank', async () => {
  const html = await dashboardOf([26, 27, 28, 29, 34, 35].map((day) => answerOn(day, priced(24))));
  expect(firstChart(html)).toMatch(/1 Mar 2026: pricing\.team changed<\/title><line x1="20%"/);
  expect(firstChart(html).match(/(?<=<polyline points=")[^"]+/g)).toEqual(['5,0 15,0 25,100 35,100', '85,100 95,100']);
  expect(textOf(html)).toContain('1 Mar 2026: pricing.team changed.');
});

test('leaves out the value of a fact that is not public', async () => {
  const record = parseRecord(RECORD.replace('about: team-plan', 'about: team-plan\n    public: false'));
  const text = textOf(await dashboardOf([answerOn(20, priced(24)), answerOn(40, priced(35))], { record }));
  expect(text).toContain('A value that is not public');
  expect(text).not.toContain('$29');
});
