import { UsageError } from '@answerwright/core';
import { GENERATED, HOSTS } from '@answerwright/core/internal';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import type { AskFlags } from './commands/ask.js';
import type { CheckFlags } from './commands/check.js';
import { addFactsCommands } from './commands/facts-program.js';
import type { GenerateFlags } from './commands/generate.js';
import type { OutputFlag } from './destinations.js';
import { addMcpCommand } from './commands/mcp-program.js';
import { addMonitorCommands } from './commands/monitor-program.js';
import { addTicketsCommand } from './commands/tickets-program.js';
import { complain } from './terminal.js';
import { version } from './version.js';

function ruleSetting(value: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, id, severity] = /^([^=]+)=(.+)$/.exec(value) ?? [];
  if (!id || !severity) throw new InvalidArgumentError('Write it as id=severity.');
  return { ...earlier, [id.trim()]: severity.trim() };
}

function header(value: string, earlier: Record<string, string> = {}): Record<string, string> {
  const colon = value.indexOf(':');
  // Commander would repeat the argument, which may be a secret.
  if (colon < 1) throw new UsageError('--header: write it as "Name: value".');
  return { ...earlier, [value.slice(0, colon).trim()]: value.slice(colon + 1).trim() };
}

function list(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(',').map((item) => item.trim())];
}

function numberUpTo(most: number): (value: string) => number {
  return (value) => {
    if (/^\d+(?:\.\d+)?$/.test(value) && Number(value) <= most) return Number(value);
    throw new InvalidArgumentError(`Give a number from 0${most < Infinity ? ` to ${most}` : ' up'}.`);
  };
}

const formatOption = (): Option =>
  new Option('--format <name>', 'how to print the result').choices(['pretty', 'json']).default('pretty');

/** The flags that `check` and `merge` share: what to report, how, and what fails. */
function withVerdictFlags(command: Command): Command {
  const outputs: OutputFlag[] = [];
  for (const flag of ['format', 'output'] as const)
    command.on(`option:${flag}`, (value: string) => outputs.push({ flag, value }));
  return command
    .setOptionValue('outputs', outputs)
    .option(
      '--format <name[:file]>',
      'pretty (default), json, html, github, sarif, junit, gitlab, csv, markdown or prometheus (repeatable)',
    )
    .option('--output <file>', 'write the format beside this flag to a file (repeatable)')
    .option('--baseline <file>', 'report only findings that this file lacks')
    .option('--update-baseline', 'accept every finding, and write the baseline')
    .option('--prune-baseline', 'take fixed findings out of the baseline')
    .option('--changed [ref]', 'report only what changed since a git ref, and what that broke (default: HEAD)')
    .option('--max-warnings <n>', 'exit with 1 above this many warnings', numberUpTo(Infinity))
    .option('--min-score <n>', 'exit with 1 below this score', numberUpTo(100))
    .option('--max-score-drop <n>', 'exit with 1 this far below the score of the baseline', numberUpTo(100));
}

/** The commands and their flags. `finish` gets a command's exit code. */
export function createProgram(finish: (code: number) => void): Command {
  const program = new Command('answerwright')
    .description('Keep a site quotable and its facts true.')
    .version(version)
    .exitOverride()
    .configureOutput({
      outputError: (text, write) =>
        write(
          `${text
            .replace(/^error/, 'answerwright')
            .trim()
            .replaceAll('\n', ' ')}\n`,
        ),
    });

  withVerdictFlags(program.command('check'))
    .description('check Markdown, MDX and HTML, built sites and live ones')
    .argument('[paths...]', 'files, folders, globs, URLs, or - for standard input (default: .)')
    .option('--config <file>', 'use this config for every file, not the nearest one')
    .addOption(
      new Option('--preset <name>', 'replace the preset of the config').choices(['recommended', 'strict', 'none']),
    )
    .option('--rule <id=severity>', 'set a rule to error, warning, info or off (repeatable)', ruleSetting)
    .option('--only <id,id>', 'run just these rules, even ones that the preset leaves off', list)
    .option('--facts <path>', 'the golden record, in place of that of the config')
    .option('--now <date>', 'the day that ages are measured from')
    .option('--fix', 'save the fixes that cannot change meaning')
    .option('--cache', 'check only files that differ from the last run')
    .option('--shard <i/n>', 'check one part of the files, and print JSON for merge')
    .option('--watch', 'check again after every change')
    .addOption(
      new Option('--parser <name>', 'reference uses the parsers of remark and rehype').choices(['fast', 'reference']),
    )
    .option('--site <url>', 'the public URL of the site, with its base path')
    .addOption(new Option('--host <name>', 'how the host maps URLs to files').choices(HOSTS))
    .option('--external', 'also check links to other sites')
    .option('--render', 'also load each page in Chromium')
    .option('--user-agent <text>', 'a User-Agent header, or a crawler’s token such as GPTBot')
    .option('--header <name: value>', 'send a header to the site being crawled (repeatable)', header)
    .option('--max-pages <n>', 'stop a crawl after this many pages', numberUpTo(Infinity))
    .option('--concurrency <n>', 'the most requests at once', numberUpTo(Infinity))
    .option('--timeout <ms>', 'the time for one request', numberUpTo(Infinity))
    .option('--no-crawl', 'check only the URLs given')
    .option('--ignore-robots', 'crawl what robots.txt forbids, as on your own preview')
    .option('--workers <n>', 'the number of worker threads; 0 for none', numberUpTo(256))
    .option('--stdin-filename <path>', 'the path that standard input is checked as')
    .action(async (paths: string[], flags: CheckFlags) =>
      finish(await (await import('./commands/check.js')).checkCommand(paths, flags)),
    );

  withVerdictFlags(program.command('merge'))
    .description('join the outputs of shards, and run the site rules')
    .argument('<files...>', 'what check --shard printed: files, folders or globs')
    .action(async (files: string[], flags: CheckFlags) =>
      finish(await (await import('./commands/check.js')).mergeCommand(files, flags)),
    );

  program
    .command('validate')
    .description('validate the structured data of pages or JSON-LD files')
    .argument('<inputs...>', 'files, folders, globs, URLs, or - for standard input')
    .addOption(formatOption())
    .action(async (inputs: string[], flags: { format: 'pretty' | 'json' }) =>
      finish(await (await import('./commands/validate.js')).validateCommand(inputs, flags)),
    );

  program
    .command('ask')
    .description('show the passages that a retriever would pick for a question')
    .argument('<question>')
    .argument('[paths...]', 'files, folders or globs (default: .)')
    .option('--top <n>', 'how many passages to show (default: 5)', numberUpTo(Infinity))
    .option('--config <file>', 'use this config for every file, not the nearest one')
    .option('--facts <path>', 'the golden record, in place of that of the config')
    .option('--now <date>', 'the day whose facts are current')
    .addOption(formatOption())
    .action(async (question: string, paths: string[], flags: AskFlags) =>
      finish(await (await import('./commands/ask.js')).askCommand(question, paths, flags)),
    );

  program
    .command('generate')
    .description('write sitemaps, robots.txt, llms.txt, feeds and the public facts for a built site')
    .argument('<dir>', 'the built folder')
    .option('--site <url>', 'the public URL of the site, with its base path')
    .option('--facts <path>', 'the golden record, in place of that of the config')
    .option('--out <dir>', 'where to write (default: the built folder)')
    .option('--only <name,name>', `write just these: ${GENERATED.join(', ')}`, list)
    .option('--force', 'replace files that generate did not write, or that were edited since')
    .option('--config <file>', 'use this config, not the nearest one')
    .addOption(new Option('--host <name>', 'how the host maps URLs to files').choices(HOSTS))
    .option('--now <date>', 'the day whose facts are current')
    .action(async (dir: string, flags: GenerateFlags) =>
      finish(await (await import('./commands/generate.js')).generateCommand(dir, flags)),
    );

  program
    .command('init')
    .description('write a starter config in this folder')
    .action(async () => finish((await import('./commands/init.js')).initCommand()));

  program
    .command('rules')
    .description('list the rules, or explain one')
    .argument('[id]')
    .option('--config <file>', 'also list the custom rules of this config')
    .addOption(formatOption())
    .action(async (id: string | undefined, flags: { config?: string; format: 'pretty' | 'json' }) =>
      finish(await (await import('./commands/rules.js')).rulesCommand(id, flags)),
    );
  addFactsCommands(program, finish);
  addMonitorCommands(program, finish);
  addTicketsCommand(program, finish);
  addMcpCommand(program);
  return program;
}

/** Runs the command line and sets the exit code: 0 passed, 1 failed, 2 could not run. */
export async function main(argv: readonly string[]): Promise<void> {
  // A reader that has seen enough, such as `head`, closes the pipe.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    complain(error);
    process.exitCode = 2;
  });
  try {
    await createProgram((code) => (process.exitCode = code)).parseAsync(argv);
  } catch (thrown) {
    if (!(thrown instanceof CommanderError)) complain(thrown);
    process.exitCode = thrown instanceof CommanderError && thrown.exitCode === 0 ? 0 : 2;
  }
}
