import { counted, excerpt } from '@answerwright/core/internal';
import { printable } from '@answerwright/report/internal';
import { type AskResult, ask } from '../ask.js';
import { notify } from '../terminal.js';

export interface AskFlags {
  format: 'pretty' | 'json';
  config?: string;
  facts?: string;
  now?: string;
  top?: number;
}

const SHOWN_CHARACTERS = 320;

export async function askCommand(question: string, paths: string[], { format, ...flags }: AskFlags): Promise<number> {
  const answer = await ask(question, paths.length > 0 ? paths : ['.'], { ...flags, onNotice: notify });
  process.stdout.write(`${format === 'json' ? JSON.stringify(answer, undefined, 2) : formatAnswer(answer)}\n`);
  return 0;
}

function formatAnswer({ question, summary, passages }: AskResult): string {
  const searched = `Searched ${counted(summary.passages, 'passage')} in ${counted(summary.files, 'file')}.`;
  if (passages.length === 0) return printable(`No passage matches “${excerpt(question)}”. ${searched}`);
  return [...passages.map(formatPassage), searched].join('\n\n');
}

function formatPassage(
  { file, start, anchor, score, headings, text, facts }: AskResult['passages'][number],
  index: number,
): string {
  const stated = facts.map(
    ({ verdict, fact, text: written, expected, start: { line } }) =>
      `${verdict.padEnd(8)} ${fact}: “${written}” on line ${line}${expected ? `; the record says ${expected}` : ''}`,
  );
  const details = [headings.join(' › '), excerpt(text, SHOWN_CHARACTERS), ...stated].filter(Boolean);
  return [
    `${index + 1}. ${file}:${start.line}${anchor ? `  #${anchor}` : ''}  score ${score.toFixed(2)}`,
    ...details.map((line) => `   ${line}`),
  ]
    .map(printable)
    .join('\n');
}
