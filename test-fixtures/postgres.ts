import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, vi } from 'vitest';

const pg = createRequire(new URL('../packages/monitor/package.json', import.meta.url))('pg');
const VERSIONS = '/usr/lib/postgresql';

export const PASSWORD = 'made-up-password';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function queryPostgres(url, statement) {
  const client = new pg.Client(url);
  await client.connect();
  return client.query(statement).finally(() => client.end());
}

/** A throwaway cluster from Debian's package for one test file. The function gives the URL of a new, empty database. */
export function postgresCluster() {
  let folder, server, origin;
  let databases = 0;

  beforeAll(async () => {
    if (!existsSync(VERSIONS)) throw new Error('Install PostgreSQL: apt-get install postgresql');
    const bin = join(VERSIONS, String(Math.max(...readdirSync(VERSIONS).map(Number))), 'bin');
    folder = mkdtempSync(join(tmpdir(), 'answerwright-postgres-'));
    writeFileSync(join(folder, 'password'), PASSWORD, { mode: 0o644 });
    // PostgreSQL refuses to run as root.
    const id = (flag) => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }));
    const user = process.getuid() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
    if (user.uid) chownSync(folder, user.uid, user.gid);
    const options = { ...user, cwd: folder };
    const init = '-D data -U monitor --pwfile password -A scram-sha-256 -E UTF8 --no-locale --no-sync';
    execFileSync(join(bin, 'initdb'), init.split(' '), options);
    const port = await freePort();
    const settings = ['-D', 'data', '-F', '-h', '127.0.0.1', '-p', String(port), '-k', ''];
    server = spawn(join(bin, 'postgres'), settings, { ...options, stdio: 'ignore' });
    origin = `postgres://monitor:${PASSWORD}@127.0.0.1:${port}`;
    await vi.waitFor(() => queryPostgres(`${origin}/postgres`, 'select 1'), { timeout: 60_000, interval: 100 });
  });

  afterAll(async () => {
    if (server?.exitCode === null && server.kill('SIGINT')) await once(server, 'exit');
    if (folder) rmSync(folder, { recursive: true, force: true });
  });

  return async () => {
    const name = `answers_${++databases}`;
    await queryPostgres(`${origin}/postgres`, `create database ${name}`);
    return `${origin}/${name}`;
  };
}
