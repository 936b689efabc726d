import { importPeers } from '@answerwright/core/internal';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { MonitorReportFlags } from './monitor-report.js';
import type { MonitorRunFlags } from './monitor-run.js';

function count(value: string): number {
  if (/^\d{1,15}$/.test(value) && Number(value) >= 1) return Number(value);
  throw new InvalidArgumentError('Give a whole number from 1 up.');
}

/** Adds `monitor` and its commands. Each body, and the monitor's package, is loaded when it runs. */
export function addMonitorCommands(program: Command, finish: (code: number) => void): void {
  const monitor = program
    .command('monitor')
    .description('ask assistants about the brand, and judge their answers')
    .hook('preAction', async () => {
      await importPeers('The monitor command', ['@answerwright/monitor'], () => import('@answerwright/monitor'));
    });
  const command = (name: string, description: string): Command =>
    monitor
      .command(name)
      .description(description)
      .option('--config <file>', 'use this config, not the nearest one')
      .option('--output <file>', 'write the result to a file');

  command('run', 'ask each assistant each prompt, and store the answers')
    .addOption(new Option('--format <name>', 'how to print the result').choices(['pretty', 'json']).default('pretty'))
    .option('--dry-run', 'count the calls, and neither ask nor store')
    .addOption(new Option('--import <file>', 'store the answers of a JSON Lines or CSV file').conflicts('maxCalls'))
    .option('--max-calls <n>', 'the most calls to make, retries included', count)
    .addOption(
      new Option('--extract <files...>', 'test whether models read the facts of these pages right').conflicts('import'),
    )
    .action(async (flags: MonitorRunFlags & { extract?: string[] }) =>
      finish(
        flags.extract
          ? await (await import('./monitor-extract.js')).extractCommand(flags.extract, flags)
          : await (await import('./monitor-run.js')).runCommand(flags),
      ),
    );

  command('report', 'judge the stored answers against the golden record')
    .argument('[paths...]', 'your own pages, to search for sources and passages')
    .addOption(
      new Option('--format <name>', 'how to print the result').choices(['pretty', 'json', 'html']).default('pretty'),
    )
    .option('--facts <path>', 'the golden record, in place of that of the config')
    .option('--since <date>', 'leave out earlier answers')
    .option('--until <date>', 'leave out answers from this moment on')
    .option('--now <date>', 'report as of this day')
    .action(async (paths: string[], flags: MonitorReportFlags) =>
      finish(await (await import('./monitor-report.js')).reportCommand(paths, flags)),
    );
}
