import { type Command, InvalidArgumentError, Option } from 'commander';
import type { TicketsFlags } from './tickets.js';

/** GitHub allows about 500 new issues an hour. */
function cap(value: string): number {
  if (/^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= 500) return Number(value);
  throw new InvalidArgumentError('Give a whole number from 1 to 500.');
}

const list = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value.split(',').flatMap((item) => item.trim() || []),
];

/** Adds `tickets`. Its body is loaded when it runs. */
export function addTicketsCommand(program: Command, finish: (code: number) => void): void {
  program
    .command('tickets')
    .description('preview or file one GitHub issue for each cause')
    .argument('[inputs...]', 'what check takes, or JSON reports of check or monitor report (default: .)')
    .option('--create', 'file the issues, with the token in GITHUB_TOKEN')
    .option('--repo <owner/name>', 'where to file them (default: GITHUB_REPOSITORY)')
    .option('--api-url <url>', 'the address of the API (default: GITHUB_API_URL, or that of github.com)')
    .option('--label <name,name>', 'the labels of new issues (default: answerwright)', list)
    .addOption(
      new Option('--severity <level>', 'the least severity that gets a ticket')
        .choices(['error', 'warning', 'info'])
        .default('warning'),
    )
    .option('--max <n>', 'the most issues to file in one run', cap, 20)
    .option('--baseline <file>', 'leave out the findings that this file accepts')
    .option('--config <file>', 'use this config for every file, not the nearest one')
    .option('--only <id,id>', 'run just these rules', list)
    .option('--facts <path>', 'the golden record, in place of that of the config')
    .option('--site <url>', 'the public URL of the site, with its base path')
    .option('--now <date>', 'the day that ages are measured from')
    .addOption(new Option('--format <name>', 'how to print the result').choices(['pretty', 'json']).default('pretty'))
    .action(async (inputs: string[], flags: TicketsFlags) =>
      finish(await (await import('./tickets.js')).ticketsCommand(inputs, flags)),
    );
}
