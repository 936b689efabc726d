import { resolve } from 'node:path';
import { UsageError } from '@answerwright/core';
import { relativePath } from '@answerwright/core/internal/node';

export const DEFAULT_DATABASE = '.answerwright/monitor.db';

/** Where a database is. Only `name` may be printed. */
export interface Address {
  dialect: 'sqlite' | 'postgres';
  target: string;
  name: string;
}

/** Reads a path, which starts from `root`, or a URL. Its errors never repeat the text, which may hold a password. */
export function addressOf(database: string, root = process.cwd()): Address {
  const text = database.trim();
  if (/^postgres(?:ql)?:\/\//i.test(text)) return postgresAddress(text);
  if (!text || /^[a-z][\w+.-]+:|:\/\/|:[^/\\:]*@|\bpassword\s*=|^:memory:$/i.test(text))
    throw new UsageError('The database must be the path of a SQLite file, or a URL that starts with postgres://.');
  const target = resolve(root, database);
  return { dialect: 'sqlite', target, name: relativePath(process.cwd(), target) };
}

function postgresAddress(text: string): Address {
  // The driver takes `postgres://user@/name?host=/folder` for a socket, which is no URL without a host.
  const url = URL.parse(text) ?? URL.parse(text.replace('@/', '@localhost/'));
  // A bare / ? or # in a password ends the host early, and the rest of the password would pass for a name.
  if (!url || `${url.pathname}${url.search}${url.hash}`.includes('@'))
    throw new UsageError('The database URL is not valid. Percent-encode any @ / ? or # in its user and password.');
  return { dialect: 'postgres', target: text, name: `postgres://${url.host}${url.pathname}` };
}
