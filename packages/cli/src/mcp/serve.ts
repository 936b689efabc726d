import { Writable } from 'node:stream';
import { McpServer } from '@modelcontextprotocol/server';
import { serveStdio, StdioServerTransport } from '@modelcontextprotocol/server/stdio';
import { complain } from '../terminal.js';
import { version } from '../version.js';
import { Root } from './root.js';
import { addTools } from './tools.js';

/** Keeps stdout for the protocol. Whatever else writes there, such as a config that logs, goes to stderr. */
function takeStdout(): Writable {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  return new Writable({ write: (chunk: Buffer, _encoding, done) => void write(chunk, done) });
}

/** Serves until the client closes standard input. */
export function serve(flags: { root?: string; facts?: string }): void {
  const root = new Root(flags.root ?? '.', flags.facts);
  // A config's own relative paths then mean what they do on the command line.
  process.chdir(root.folder);
  const transport = new StdioServerTransport(process.stdin, takeStdout());
  serveStdio(() => addTools(new McpServer({ name: 'answerwright', version }), root), { transport, onerror: complain });
}
