import type { Finding } from '@answerwright/core';

/** What a message takes from the page: quoted text, and words shaped like a path, a URL or a tag's name. */
const QUOTED = /“[^“”]*”|"[^"]*"|`[^`]*`|[^\s“"`]+/g;
const IS_VALUE = /^[“"`]|\/|\w[.:]\p{L}/u;

/** The forms in which bundlers write a content hash or a build id. */
const HASHES = [
  /\?(?:v|ver|version|h|hash|t|dpl)=[\w.-]+|\?[\da-f]{6,}\b/g,
  /(?<=[./_-])(?=[a-f]{0,63}\d)[\da-f]{8,64}(?![^\W_])/g,
  /(?<=[.-])(?=[\w-]{0,7}[A-Z\d])[\w-]{8}(?=(?:_\w{1,12})?\.(?:m?js|css|png|jpe?g|webp|avif|gif|svg|ico|woff2?)\b)/g,
  /(?<=\/_next\/static\/(?:chunks\/|media\/)?)[\w~-]{12,}(?=[./])/g,
];

/** FNV-1a. Identities are only compared within one rule and file, so 32 bits are plenty. */
function hash(text: string): string {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return (value >>> 0).toString(36);
}

/**
 * Tells a finding from the others of its rule. It rests on what the message quotes, so it outlasts moved lines, new
 * asset hashes, changed counts, another preview host and a reworded message. Baselines store it: do not change it.
 */
export function identityOf({ message, file }: Pick<Finding, 'message' | 'file'>): string {
  const origin = /^https?:\/\/[^/]+/.exec(file)?.[0];
  const own = origin ? message.replaceAll(origin, '') : message;
  const values = (own.match(QUOTED) ?? []).filter((part) => IS_VALUE.test(part));
  const text = values.map((part) => part.replace(/[.,;:)]$/, '')).join(' ');
  return hash(HASHES.reduce((rest, pattern) => rest.replace(pattern, ''), text));
}
