import type { ExampleAnswer } from '../report/model.js';
import { address, type Markup, markup } from './markup.js';
import { dayOf } from './wording.js';

/** An answer as it was written: its Markdown is never rendered. */
export function exampleAnswer({ assistant, model, prompt, at, text, cited }: ExampleAnswer): Markup {
  return markup`<div class="answer">
    <p class="meta"><strong>${assistant}</strong><span>${model}</span><span>${dayOf(at)}</span><span dir="auto">“${prompt}”</span></p>
    <blockquote class="text" dir="auto">${text}</blockquote>
    ${cited.length > 0 && markup`<ul class="small">${cited.map((url) => markup`<li><span class="muted">Cites</span> ${address(url)}</li>`)}</ul>`}
  </div>`;
}
