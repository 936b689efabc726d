import { UsageError } from '@answerwright/core';
import { excerpt, reasonOf } from '@answerwright/core/internal';
import type { CallToolResult } from '@modelcontextprotocol/server';

/** What a tool found: some fields, and one list that may be long, under the name `list`. */
export interface Found {
  fields?: object;
  list: string;
  items: readonly unknown[];
}

const MAX_RESULT = 40_000;
const MAX_STRING = 2000;
const MAX_NESTED = 20;

/** Cuts the strings and lists within a value, and says where it did. */
function shortened(value: unknown, most = MAX_NESTED): unknown {
  const text = JSON.stringify(value, (_key, part: unknown) => {
    if (typeof part === 'string' && part.length > MAX_STRING) return excerpt(part, MAX_STRING);
    if (!Array.isArray(part) || part.length <= most) return part;
    return [...(part as unknown[]).slice(0, most), `… and ${part.length - most} more`];
  });
  return text.length > MAX_RESULT / 4 && most > 1 ? shortened(value, most >> 1) : JSON.parse(text);
}

function bounded({ fields = {}, list, items }: Found): Record<string, unknown> {
  const head = shortened(fields) as object;
  const kept: unknown[] = [];
  let length = JSON.stringify(head).length + 100;
  for (const item of items) {
    const short = shortened(item);
    length += JSON.stringify(short).length + 1;
    if (length > MAX_RESULT) break;
    kept.push(short);
  }
  return { ...head, [list]: kept, ...(kept.length < items.length && { omitted: items.length - kept.length }) };
}

/** Runs a tool. A result is JSON of bounded size; a failure is one line that the assistant can act on. */
export async function reply(tool: () => Found | Promise<Found>): Promise<CallToolResult> {
  try {
    const result = bounded(await tool());
    return { content: [{ type: 'text', text: JSON.stringify(result) }], structuredContent: result };
  } catch (thrown) {
    const text = thrown instanceof UsageError ? thrown.message : `Unexpected failure: ${reasonOf(thrown)}`;
    return { content: [{ type: 'text', text: excerpt(text, MAX_STRING) }], isError: true };
  }
}
