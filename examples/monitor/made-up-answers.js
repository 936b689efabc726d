// Everything here is made up: the brands, the assistants and what they say. No assistant was asked.
const SITE = 'https://tidewater.example';
const FIRST_MONDAY = Date.parse('2025-08-11T09:00:00Z');
const WEEK = 7 * 24 * 60 * 60 * 1000;

/** For each week, how many of an assistant's six answers repeat the old post. The price rises in week 3. */
const FROM_THE_POST = {
  'Made-up assistant A': [3, 4, 3, 4, 4, 5, 4, 1, 0, 0, 0],
  'Made-up assistant B': [5, 5, 6, 6, 5, 6, 6, 5, 3, 2, 0],
  'Made-up assistant C': [1, 2, 1, 2, 1, 2, 1, 0, 0, 0, 0],
};
const SAMPLES = 6;

function answersOf(week, sample, fromThePost) {
  const price = fromThePost || week < 3 ? '$24' : '$29';
  const turn = week * 5 + sample * 7 + (fromThePost ? 1 : 0);
  return [
    {
      cluster: 'pricing',
      prompt: 'How much does Tidewater cost?',
      text: `Tidewater’s Team plan costs **${price} a month**. It includes shared forecasts and alerts.`,
      cited: [fromThePost ? `${SITE}/blog/team-plan` : `${SITE}/pricing`],
    },
    sample < 2 && {
      cluster: 'trial',
      prompt: 'Can I try Tidewater for free?',
      text: 'Yes. Tidewater has a 14-day trial.',
      cited: turn % 3 === 0 ? [] : [`${SITE}/pricing`],
    },
    sample < 3 && {
      cluster: 'discovery',
      prompt: 'Which tide app works offline?',
      text: [
        'Harborline keeps its tide tables on the device.',
        'Try Harborline or Moonpull: both work without a signal.',
        'Moonpull works offline.',
        'Harborline and Tidewater are both worth a look.',
      ][turn % 4],
      cited: ['https://boating.example/tide-apps'],
    },
  ].filter(Boolean);
}

/** The answers of some weeks, counted from 0, as JSON Lines for `monitor run --import`. */
export function madeUpAnswers(firstWeek, lastWeek) {
  const lines = [];
  for (let week = firstWeek; week <= lastWeek; week++)
    for (const [assistant, counts] of Object.entries(FROM_THE_POST))
      for (let sample = 0; sample < SAMPLES; sample++)
        for (const { text, ...answer } of answersOf(week, sample, sample < counts[week])) {
          const at = new Date(FIRST_MONDAY + week * WEEK + sample * 60_000);
          lines.push(
            JSON.stringify({ assistant, model: 'made-up', at, ...answer, text: `Made-up answer.\n\n${text}` }),
          );
        }
  return `${lines.join('\n')}\n`;
}
