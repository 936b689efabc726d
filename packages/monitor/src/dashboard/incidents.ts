import type { Incident, LikelySource, MonitorReport } from '../report/model.js';
import { exampleAnswer } from './example-answer.js';
import { address, type Child, disclosure, empty, type Markup, markup, rows, section, terms } from './markup.js';
import { counted, dayOf, figure, spanOf } from './wording.js';

const SHOWN = 5;
const MOST = 200;

function sourceOf({ url, file, line, sentence, citations }: LikelySource): Markup {
  return markup`<div class="source"><p class="meta">
      ${file !== null && markup`<code>${file}${line !== null && `:${line}`}</code>`}
      ${url !== null && markup`<span>${address(url)}</span>`}
      <span>${citations > 0 ? `Cited by ${counted(citations, 'wrong answer')}` : 'Not cited'}${sentence === null && ', not read'}</span>
    </p>${sentence !== null && markup`<p dir="auto">“${sentence}”</p>`}</div>`;
}

function sourcesOf({ sources: [likeliest, ...others], status }: Incident, pages: number): Child {
  if (likeliest)
    return [sourceOf(likeliest), others.length > 0 && disclosure(`${others.length} more`, others.map(sourceOf))];
  if (pages === 0) return 'Unknown: none of the site’s pages were searched.';
  return `No page that was searched states this value${status === 'closed' ? ' now' : ''}.`;
}

function incidentOf(incident: Incident, pages: number): Markup {
  const { status, verdict, fact, claimed, expected, closedAt, daysToCorrect, reopened, examples } = incident;
  const open = status === 'open';
  const closing = closedAt && daysToCorrect !== null && `${dayOf(closedAt)}, after ${counted(daysToCorrect, 'day')}`;
  const seen = `${counted(incident.answers, 'answer')}, ${spanOf(incident.firstSeen, incident.lastSeen)}`;
  return markup`<li class="case">
    <div class="stack">
      <h3><code>${fact}</code></h3>
      <p class="meta"><span class="badge ${open ? 'bad' : 'good'}">${open ? 'Open' : 'Closed'}</span><span>${verdict === 'stale' ? 'Out of date' : 'Wrong'}</span></p>
      <p class="${verdict === 'stale' ? 'warn' : 'bad'}"><span class="label">Assistants said</span> <strong class="value" dir="auto">${claimed}</strong></p>
      <p><span class="label">The record ${open ? 'says' : 'said'}</span> ${incident.public ? markup`<strong class="value" dir="auto">${expected}</strong>` : 'A value that is not public'}</p>
    </div>
    <div class="stack">
      ${examples[0] ? markup`<blockquote class="text" dir="auto">${examples[0].sentence}</blockquote>` : null}
      ${terms({
        'Likely source': sourcesOf(incident, pages),
        Owner: incident.owner ?? 'None in the record',
        Seen: reopened > 0 ? `${seen}. Reopened ${counted(reopened, 'time')}.` : seen,
        Assistants: incident.assistants.join(', '),
        Clusters: incident.clusters.join(', '),
        'Waiting for': incident.waitingFor.join(', '),
        Closed: closing,
      })}
      ${examples.length > 0 && disclosure(examples.length > 1 ? `The latest ${examples.length} answers` : 'The answer', examples.map(exampleAnswer))}
    </div>
  </li>`;
}

export function incidents({ incidents: all, pages }: MonitorReport): Markup {
  const items = all.slice(0, MOST).map((incident) => incidentOf(incident, pages));
  const note =
    all.length > MOST
      ? `The first ${MOST} of ${figure(all.length)}. The JSON report has them all.`
      : 'A wrong value stays open until later answers agree with the record.';
  const body = all.length > 0 ? rows(items, SHOWN) : empty('No answer contradicts the record.');
  return section('incidents', 'Incidents', note, body);
}
