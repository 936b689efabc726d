import { counted, isRecord, parseWith } from '@answerwright/core/internal';
import { z } from 'zod';
import type { FindingTicket } from './build.js';
import { asCode, asOwner, asText } from './text.js';

const text = z.string();
const incidentSchema = z.object({
  id: text,
  status: z.enum(['open', 'closed']),
  verdict: z.enum(['stale', 'mismatch']),
  fact: text,
  claimed: text,
  expected: text,
  owner: text.nullable(),
  public: z.boolean(),
  firstSeen: z.iso.datetime(),
  lastSeen: z.iso.datetime(),
  answers: z.number(),
  assistants: z.array(text),
  sources: z.array(
    z.object({
      url: text.nullable(),
      file: text.nullable(),
      line: z.number().nullable(),
      sentence: text.nullable(),
      citations: z.number(),
    }),
  ),
  examples: z.array(z.object({ assistant: text, prompt: text, sentence: text })),
});
const reportSchema = z.object({ version: z.literal(1), incidents: z.array(incidentSchema) });

type Incident = z.infer<typeof incidentSchema>;

export const isMonitorReport = (value: unknown): boolean => isRecord(value) && 'incidents' in value;

/** A ticket for each open incident of what `monitor report --format json` printed. It throws for anything else. */
export function incidentTickets(report: unknown): FindingTicket[] {
  const { incidents } = parseWith(reportSchema, report, []);
  return incidents.filter(({ status }) => status === 'open').map(ticketOf);
}

function sourceLine({ url, file, line, sentence, citations }: Incident['sources'][number]): string {
  const places = [file && `${file}:${line ?? 1}`, url].flatMap((place) => (place ? asCode(place) : [])).join(', ');
  const cited = citations > 0 ? `, cited by ${counted(citations, 'answer')}` : '';
  return `- ${places}${cited}: ${sentence === null ? 'not read.' : asText(`“${sentence}”`)}`;
}

function ticketOf(incident: Incident): FindingTicket {
  const { id, verdict, fact, claimed, expected, owner, answers, assistants, sources, examples } = incident;
  const [first, last] = [incident.firstSeen.slice(0, 10), incident.lastSeen.slice(0, 10)];
  // An issue may be public, and so may not hold a private fact's value.
  const right = incident.public
    ? `The record says ${asText(expected)}.`
    : 'The right value is private: see the record.';
  const given = `${counted(answers, 'answer')} of ${asText(assistants.join(', '))} gave ${asText(claimed)} for ${asCode(fact)}`;
  const quoted = examples.map(
    ({ assistant, prompt, sentence }) => `- ${asText(`${assistant}, asked “${prompt}”:`)} ${asText(`“${sentence}”`)}`,
  );
  const blocks = [
    `${given}, ${first === last ? `on ${first}` : `from ${first} to ${last}`}. ${right}`,
    ...(owner ? [`Owner: ${asOwner(owner)}`] : []),
    '### Likely sources',
    sources.map(sourceLine).join('\n') || 'None was found.',
    ...(incident.public ? ['### Answers', quoted.join('\n')] : []),
    'Correct the pages that state the wrong value. The incident closes when later answers agree with the record.',
  ];
  return {
    keys: [`incident ${id}`],
    title: `Assistants give ${verdict === 'stale' ? 'an old' : 'a wrong'} value for ${fact}: ${claimed}`,
    body: blocks.join('\n\n'),
    severity: 'error',
    owners: owner ? [owner] : [],
    places: sources.length,
  };
}
