import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { BuiltSource, momentOf, UNKNOWN_ORIGIN } from '@answerwright/audit/internal';
import { type Host, type Limits, UsageError } from '@answerwright/core';
import { counted, didYouMean, type Generated, GENERATED, parseConfig } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import { parseRecord } from '@answerwright/facts';
import { robotsTxt } from '@answerwright/publish';
import { printable } from '@answerwright/report/internal';
import { Configs } from '../configs.js';
import { readText } from '../files.js';
import { notify } from '../terminal.js';
import { KINDS } from './generate-files.js';
import { type Output, OutputFolder } from './generate-folder.js';
import { readSite } from './generate-pages.js';

export interface GenerateFlags {
  site?: string;
  facts?: string;
  out?: string;
  force?: boolean;
  only?: string[];
  config?: string;
  host?: Host;
  now?: string;
}

const USUAL_SITEMAPS = ['sitemap.xml', 'sitemap_index.xml', 'sitemap-index.xml'];

function kindOf(name: string): Generated {
  const kind = GENERATED.find((known) => known === name);
  if (kind) return kind;
  throw new UsageError(
    `--only: “${name}” is unknown.${didYouMean(name, GENERATED) || ` Choose from ${GENERATED.join(', ')}.`}`,
  );
}

function assertFolder(path: string, mustExist: boolean): void {
  const stats = existsSync(path) ? statSync(path) : undefined;
  if (stats && !stats.isDirectory()) throw new UsageError(`${path} is not a folder.`);
  if (!stats && mustExist) throw new UsageError(`${path} does not exist. Build the site first.`);
}

/** The robots.txt that is there already: in the output folder, or else in the build. */
async function presentRobots(folder: OutputFolder, source: BuiltSource, limits: Limits): Promise<string> {
  const path = join(folder.path, 'robots.txt');
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) return readText(path, limits).text;
  return (await source.read(new URL('/robots.txt', source.info.root).href, limits.responseSize))?.text ?? '';
}

export async function generateCommand(dir: string, flags: GenerateFlags): Promise<number> {
  const cwd = process.cwd();
  const { out = dir, force = false } = flags;
  assertFolder(dir, true);
  assertFolder(out, false);
  parseConfig({ site: flags.site });
  const now = momentOf(flags.now);
  const loaded = await new Configs(cwd, { facts: flags.facts }, flags.config).nearest(resolve(dir));
  const { generate: config = {} } = loaded.config;
  const { limits, facts } = loaded.settingsFor('');
  const record = facts && parseRecord(facts());
  const named = flags.only?.map(kindOf) ?? config.files;
  const kinds = named ?? GENERATED;

  const folder = new OutputFolder(out, force);
  const { site: given = loaded.config.site, host = loaded.config.host } = flags;
  const open = (site: string | undefined): BuiltSource =>
    new BuiltSource(resolve(dir), { cwd, site, host, limits, ignoreSitemap: folder.owns('sitemap.xml') });
  let source = open(given);
  if (source.pages().length === 0) throw new UsageError(`${dir} has no HTML page. Build the site first.`);
  if (source.info.root.startsWith(UNKNOWN_ORIGIN) && record?.brand.url) source = open(record.brand.url);
  const site = source.info.root;
  if (site.startsWith(UNKNOWN_ORIGIN))
    throw new UsageError('The site’s address is unknown: pass --site <url>, or set `site` in the config.');
  if (source.info.kind === 'next' && flags.out === undefined)
    throw new UsageError('Next.js serves no file from its build folder: pass --out public.');

  const shown = (name: string): string => relativePath(cwd, resolve(out, name));
  /** Files that belong together are written together or not at all. */
  const isFree = (files: readonly Output[]): boolean => {
    const obstacles = files.flatMap((file) => {
      const obstacle = folder.obstacleTo(file);
      return obstacle ? `Kept ${shown(file.name)}, which ${obstacle}.` : [];
    });
    obstacles.forEach(notify);
    return obstacles.length === 0;
  };
  const robotsFor = (sitemap: string | undefined): Output => ({
    name: 'robots.txt',
    text: robotsTxt({ ...config.robots, sitemap: sitemap && site + sitemap }),
  });
  const ownSitemap = USUAL_SITEMAPS.find(
    (name) => [out, dir].some((at) => existsSync(join(at, name))) && !folder.owns(name),
  );
  const expected = robotsFor(kinds.includes('sitemap') || folder.owns('sitemap.xml') ? 'sitemap.xml' : ownSitemap);
  const writesRobots = kinds.includes('robots') && isFree([expected]);
  const robots = writesRobots ? expected.text : await presentRobots(folder, source, limits);

  const settingsFor = (path: string): ReturnType<typeof loaded.settingsFor> =>
    loaded.settingsFor(relativePath(loaded.root, path));
  const { pages, total, unread } = await readSite(source, { settingsFor, record, robots, now });
  if (pages.length === 0) notify(`No page is indexable at ${site}. Compare their canonical URLs and robots rules.`);

  const files: Output[] = [];
  const covered: RegExp[] = [];
  for (const [name, kind] of Object.entries(KINDS)) {
    if (!kinds.includes(kindOf(name))) continue;
    const made = kind.make({ site, pages, record, config, now });
    if (made.length === 0 && named) notify(`Skipped ${name}, which needs ${kind.needs}.`);
    if (!isFree(made)) continue;
    files.push(...made);
    covered.push(kind.names);
  }
  if (writesRobots) {
    files.push(pages.length === 0 && kinds.includes('sitemap') ? robotsFor(ownSitemap) : expected);
    if (new URL(site).pathname !== '/')
      notify(`Crawlers read only ${new URL('/robots.txt', site).href}; copy ${shown('robots.txt')} there.`);
  }

  const outcomes = folder.save(files, (name) => covered.some((names) => names.test(name)));
  const lines = [...outcomes].map(([name, outcome]) => `${outcome.padEnd(9)} ${shown(name)}`);
  const summary = `Listed ${pages.length} of ${counted(total, 'page')} of ${site}`;
  process.stdout.write(`${[...lines, summary].map(printable).join('\n')}\n`);
  return unread > 0 ? 1 : 0;
}
