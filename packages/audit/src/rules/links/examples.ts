/** A small whole page, for the examples in the rules' docs. */
export function html(body: string, head = ''): string {
  return ['<!doctype html>', head, body].filter(Boolean).join('\n');
}
