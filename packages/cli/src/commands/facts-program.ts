import { type Command, Option } from 'commander';
import type { DiscoverFlags } from './facts-discover.js';
import type { FactsFlags } from './facts-record.js';

/** Adds `facts` and its commands. Each body is loaded when it runs. */
export function addFactsCommands(program: Command, finish: (code: number) => void): void {
  const facts = program.command('facts').description('read, compare and start the golden record');
  const command = (name: string, description: string): Command =>
    facts
      .command(name)
      .description(description)
      .addOption(
        new Option('--format <name>', 'how to print the result').choices(['pretty', 'json']).default('pretty'),
      );
  const withRecord = (name: string, description: string): Command =>
    command(name, description)
      .option('--facts <path>', 'the golden record, in place of that of the config')
      .option('--config <file>', 'use this config, not the nearest one');

  withRecord('get', 'print the value of a fact')
    .argument('<path>', 'such as pricing.team')
    .option('--now <date>', 'the day whose value is printed')
    .option('--locale <tag>', 'the locale to write it for, such as de or pt-BR')
    .action(async (path: string, flags: FactsFlags) =>
      finish(await (await import('./facts-get.js')).getCommand(path, flags)),
    );

  withRecord('types', 'write TypeScript declarations for the paths of the record')
    .option('--output <file>', 'write them to a file')
    .action(async (flags: FactsFlags) => finish(await (await import('./facts-types.js')).typesCommand(flags)));

  withRecord('diff', 'list the facts that changed, their owners, and the pages that state them')
    .argument('<old>', 'the old record: a file, a folder or a git ref')
    .argument('[paths...]', 'the files, folders or globs to search (default: .)')
    .option('--now <date>', 'the day whose values are current')
    .action(async (old: string, paths: string[], flags: FactsFlags) =>
      finish(await (await import('./facts-diff.js')).diffCommand(old, paths, flags)),
    );

  command('discover', 'list the prices and limits that a site states, and draft a record')
    .argument('[paths...]', 'files, folders or globs (default: .)')
    .option('--output <file>', 'write a starter record to this file')
    .option('--brand <name>', 'whose site it is (default: a guess from the pages)')
    .action(async (paths: string[], flags: DiscoverFlags) =>
      finish(await (await import('./facts-discover.js')).discoverCommand(paths, flags)),
    );
}
