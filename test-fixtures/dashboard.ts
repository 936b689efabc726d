import { parseRecord } from '@answerwright/facts';
import { monitorReport } from '@answerwright/monitor';
import { RECORD } from './record.js';

const DAY = 24 * 60 * 60 * 1000;

/** A made-up answer, some days after 1 February 2026. The record's price rises on day 28. */
export function answerOn(day, text, more = {}) {
  return {
    assistant: 'Made-up A',
    model: 'made-up',
    cluster: 'pricing',
    prompt: 'How much does Tidewater cost?',
    text,
    at: new Date(Date.parse('2026-02-01T09:00:00Z') + day * DAY).toISOString(),
    cited: [],
    retrieved: [],
    ...more,
  };
}

export const priced = (amount) => `Tidewater’s Team plan costs $${amount} a month.`;

/** Two years of weekly runs, with a pause, stale and wrong prices, a gap and failures. */
export function twoYears() {
  const weeks = Array.from({ length: 104 }, (_, week) => week).filter((week) => week < 50 || week > 70);
  return weeks.flatMap((week) =>
    ['Made-up A', 'Made-up B'].flatMap((assistant, index) => [
      answerOn(week * 7, priced(week < 12 + index * 20 ? 24 : week % 9 === index ? 30 + week : 29), {
        assistant,
        cited: ['https://tidewater.example/blog/team-plan'],
      }),
      answerOn(week * 7, week % 10 === 3 ? '' : 'Harborline works offline.', {
        assistant,
        cluster: 'discovery',
        prompt: 'Which tide app works offline?',
      }),
    ]),
  );
}

export function reportOf(answers, options = {}) {
  return monitorReport(answers, { record: parseRecord(RECORD), now: '2028-03-01', ...options });
}
