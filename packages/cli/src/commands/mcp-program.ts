import { importPeers } from '@answerwright/core/internal';
import type { Command } from 'commander';

/** Adds `mcp`. Its body and the SDK are loaded when it runs. */
export function addMcpCommand(program: Command): void {
  program
    .command('mcp')
    .description('serve check, validate, facts and ask to an assistant, over stdio')
    .option('--root <dir>', 'the only folder that it reads (default: .)')
    .option('--facts <path>', 'the golden record, from the root, in place of that of the config')
    .action(async (flags: { root?: string; facts?: string }) => {
      await importPeers(
        'The mcp command',
        ['@modelcontextprotocol/server'],
        () => import('@modelcontextprotocol/server'),
      );
      (await import('../mcp/serve.js')).serve(flags);
    });
}
