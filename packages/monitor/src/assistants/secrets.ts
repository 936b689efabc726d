import type { Environment } from './assistant.js';
import type { Connection } from './connection.js';

type Redact = (text: string) => string;

const MASK = '[key]';
const SECRET_NAME = /(?:API_?KEY|ACCESS_KEY|TOKEN|SECRET)$/i;
/** Local servers take any key, so people set `ollama` or `EMPTY`. Masking such a word would change an answer. */
const PLACEHOLDER = /^(?:[a-z]{1,7}|\d{1,7})$/i;
/** A server that echoes a key may cut it short. A run of this many of its characters counts as the key. */
const TELLING = 12;

function spellingsOf(key: string): string[] {
  const json = JSON.stringify(key).slice(1, -1);
  return [key, encodeURIComponent(key), json, json.replaceAll('/', '\\/'), Buffer.from(key).toString('base64')];
}

function mask(text: string, secret: string): string {
  const size = Math.min(TELLING, secret.length);
  let result = '';
  let kept = 0;
  for (let from = 0; from + size <= text.length; from++) {
    let to = from + size;
    if (!secret.includes(text.slice(from, to))) continue;
    while (to < text.length && secret.includes(text.slice(from, to + 1))) to++;
    result += text.slice(kept, from) + MASK;
    kept = to;
    from = to - 1;
  }
  return result + text.slice(kept);
}

/** Takes keys out of what a server sends back. A model object keeps its key to itself, so any in the environment goes. */
export function redactorFor({ provider, key }: Connection, env: Environment): { answer: Redact; message: Redact } {
  const possible = provider
    ? []
    : Object.entries(env).flatMap(([name, value = '']) => (SECRET_NAME.test(name) && value.length >= 8 ? value : []));
  const placeholder = key && PLACEHOLDER.test(key) ? new RegExp(`\\b${key}\\b`, 'g') : undefined;
  const secrets = [...new Set(key && !placeholder ? spellingsOf(key) : [])];
  const answer: Redact = (text) =>
    possible.reduce((rest, secret) => rest.replaceAll(secret, MASK), secrets.reduce(mask, text));
  return { answer, message: (text) => (placeholder ? answer(text).replace(placeholder, MASK) : answer(text)) };
}
