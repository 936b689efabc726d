import type { Gap, GapPassage, MonitorReport } from '../report/model.js';
import { exampleAnswer } from './example-answer.js';
import { address, disclosure, empty, type Markup, markup, rows, section, terms } from './markup.js';
import { figure, interval, outOf, percent } from './wording.js';

const SHOWN = 5;

function passageOf({ file, line, url, headings, text }: GapPassage): Markup {
  return markup`<p class="meta"><code>${file}:${line}</code>${url !== null && markup`<span>${address(url)}</span>`}<span>${headings.join(' › ')}</span></p><p dir="auto">“${text}”</p>`;
}

function gapOf(gap: Gap, pages: number): Markup {
  const { prompt, missed, competitors, passage, brief, example } = gap;
  const none = pages > 0 ? 'No page answers this.' : 'Unknown: none of the site’s pages were searched.';
  return markup`<li class="case">
    <div class="stack">
      <h3 dir="auto">${prompt}</h3>
      <p><span class="label">Left out of ${outOf(missed)} answers</span> <strong class="value">${percent(missed.value)}</strong> <span class="muted small">${interval(missed)}</span></p>
    </div>
    <div class="stack">
      ${terms({
        'Named instead': competitors.map(({ name, answers }) => `${name} (${figure(answers)})`).join(', '),
        'Best passage': passage ? passageOf(passage) : none,
        Assistants: gap.assistants.join(', '),
        Cluster: gap.cluster,
      })}
      ${disclosure('The brief, in Markdown', markup`<div class="text brief">${brief}</div>`)}
      ${disclosure('An answer', exampleAnswer(example))}
    </div>
  </li>`;
}

export function gaps({ gaps: all, pages }: MonitorReport): Markup {
  const items = all.map((gap) => gapOf(gap, pages));
  const body = all.length > 0 ? rows(items, SHOWN) : empty('No gap was found.');
  return section('gaps', 'Gaps', 'Prompts whose answers name a competitor and not the brand.', body);
}
