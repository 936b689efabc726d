import type { Properties } from 'hast';
import { find, html, type Info, svg } from 'property-information';

const known = { html: new Map<string, Info>(), svg: new Map<string, Info>() };

/** Sets an attribute as the hast property that rehype would make of it. The first of two with one name wins. */
export function setProperty(properties: Properties, name: string, value: string, space: 'html' | 'svg'): void {
  let info = known[space].get(name);
  if (!info) {
    info = find(space === 'svg' ? svg : html, name);
    if (known[space].size < 5000) known[space].set(name, info);
  }
  if (info.property in properties) return;
  const separator = info.spaceSeparated
    ? /[ \t\n\r\f]+/
    : info.commaSeparated
      ? /(?:(?<! ) +)?, */
      : info.commaOrSpaceSeparated && /[\s,]+/;
  if (!separator) {
    const on = (info.boolean || info.overloadedBoolean) && (value === '' || value.toLowerCase() === name);
    properties[info.property] = on || numberOrText(info, value);
    return;
  }
  const list = value.trim();
  const items = !list ? [] : separator.test(list) ? list.split(separator) : [list];
  properties[info.property] = info.number ? items.map((item) => numberOrText(info, item)) : items;
}

function numberOrText({ number }: Info, value: string): number | string {
  return number && value && !Number.isNaN(Number(value)) ? Number(value) : value;
}
