import { readAnswers } from '@answerwright/monitor';
import { expect, test } from 'vitest';

const ANSWER = {
  assistant: 'chat',
  model: 'chat-1',
  cluster: 'pricing',
  prompt: 'How much is Tidewater?',
  text: 'It’s €29, “all in”.\n\nSay "Team".',
  at: '2026-03-14T09:30:00.000Z',
  cited: ['https://tidewater.example/pricing', 'https://reviews.example/a,b'],
  retrieved: [],
};
const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
const csv = (delimiter = ',', header = 'assistant,model,cluster,prompt,answer,date,cited') =>
  [header.split(','), [...Object.values(ANSWER).slice(0, 6), ANSWER.cited.join('; ')].map(quoted)]
    .map((cells) => `${cells.join(delimiter)}\n`)
    .join('');
const dated = (...dates) =>
  readAnswers(`assistant;prompt;answer;date\n${dates.map((date) => `a;b;c;${date}`).join('\n')}`, 'a.csv').map(
    ({ at }) => at,
  );
const LEGACY = { '’': '\x92', '€': '\x80', '“': '\x93', '”': '\x94' };

test.each([
  ['commas', csv()],
  ['semicolons and CRLF', csv(';').replaceAll('\n', '\r\n')],
  ['tabs in UTF-16', Buffer.from(`\uFEFF${csv('\t')}`, 'utf16le')],
  ['a sep= line after a mark', Buffer.from(`\uFEFFsep=;\n${csv(';')}`)],
  [
    'Windows-1252',
    Buffer.from(
      csv().replace(/[’€“”]/g, (sign) => LEGACY[sign]),
      'latin1',
    ),
  ],
  ['a title and empty rows', `Answers, March\n\n${csv()},,,,,,\n\n`],
  ['other names', csv(',', 'Platform,Model Name,Topic,Question,Response,Timestamp (UTC),Citations')],
  ['JSON Lines', `\n${JSON.stringify(ANSWER)}\r\n`],
  ['a JSON list', JSON.stringify([{ ...ANSWER, cited: ANSWER.cited.map((url) => ({ url })) }], undefined, 2)],
])('reads %s', (_, content) => expect(readAnswers(content, 'answers')).toEqual([ANSWER]));

test('fills in what is optional, takes links as citations, and keeps failed probes', () => {
  const text =
    'Model,Prompt,Answer,Date,Time,Error\nm,Price?,See https://a.example/b.,2026-03-14,9:30 PM\nm,Price?,,2026-03-14,,Timed out';
  expect(readAnswers(text, 'a.csv')).toMatchObject([
    { assistant: 'm', cluster: 'imported', cited: ['https://a.example/b'], at: '2026-03-14T21:30:00.000Z' },
    { text: '', error: 'Timed out' },
  ]);
});

test.each([
  '2026-03-14 09:30',
  '2026-03-14T11:30:00+02:00',
  '2026/3/14 9:30:00',
  '3/14/26 9:30 AM',
  '14/03/2026 09:30',
  '14.03.2026 09:30',
  '14-Mar-26 09:30',
  'March 14, 2026 at 9:30 am',
  'Sat, 14 Mar 2026 09:30:00 GMT',
  '46095,3958333',
  '1773480600',
  '1773480600000',
])('reads the date %s', (date) => expect(dated(date)).toEqual([ANSWER.at]));

test('other dates of the file settle the order of day and month, or it is an error', () => {
  expect(dated('01/02/2026', '25/02/2026')[0]).toBe('2026-02-01T00:00:00.000Z');
  expect(dated('01/02/2026', '02/25/2026')[0]).toBe('2026-01-02T00:00:00.000Z');
  const message = 'a.csv:2: The date “01/02/2026” could have the day or the month first.';
  expect(() => dated('01/02/2026')).toThrow(message);
  expect(() => dated('01/02/2026', '25/02/2026', '02/25/2026')).toThrow(message);
});

test.each(['2026-02-30', '2026-03-14 25:00', '2026-03-14 09:30 PST', 'yesterday', '2026', '12345', '26-03-14'])(
  'refuses the date %s',
  (date) => expect(() => dated(date)).toThrow(`a.csv:2: “${date}” is not a date.`),
);

test.each([
  [`${csv()}a,m,c,,text,2026-03-14\n`.replaceAll('\n', '\r\n'), 'f:5: There is no “prompt”. Nothing was imported.'],
  [`${csv()}a,m,c,p,one, two,2026-03-14,https://a.example\n`, 'f:5: The row has 8 cells and the header 7.'],
  [`${csv()}\na,m,c,p,"open,2026-03-14\nmore\n`, 'f:6: A quoted cell is not closed'],
  [`${csv()}a,m,c,p,t,2026-03-14,javascript:void(0)`, 'f:5: “javascript:void(0)” in “cited” is not an http'],
  ['assistant,prompt,notes\n', 'f:1: The header (assistant,prompt,notes) has no column “answer” and no “date”.'],
  ['assistant,prompt,answer,date,Answer\n', 'f:1: Two columns are named “answer”.'],
  [
    `${JSON.stringify(ANSWER)}\n\n{"assistant":\n7`,
    /^f:3: The line is not valid JSON.* f:4: This is not a JSON object/,
  ],
  [JSON.stringify({ ...ANSWER, text: { a: 1 } }), 'f:1: “text” must be text.'],
  ['assistant,prompt,answer,date\n', 'f: There are no answers'],
  ['', 'f: There are no answers'],
  [Buffer.concat([Buffer.from(`${csv()}caf`), Buffer.of(0xe9, 10)]), 'f: The file is UTF-8, but a character on line 5'],
  [Buffer.from('PK\x03\x04'), 'f: This is a workbook'],
])('names the line of fault %#', (content, message) => expect(() => readAnswers(content, 'f')).toThrow(message));
