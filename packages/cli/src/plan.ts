import { existsSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import {
  BuiltSource,
  type Engine,
  isNextBuild,
  isUrl,
  openUrls,
  pathOfUrl,
  readPage,
  type SiteGroup,
} from '@answerwright/audit/internal';
import type { Delivery, Format } from '@answerwright/core';
import { createSource, formatOf, type Input, type Settings } from '@answerwright/core/internal';
import { relativePath } from '@answerwright/core/internal/node';
import type { CheckOptions } from './check.js';
import type { Configs, LoadedConfig } from './configs.js';
import { readText } from './files.js';
import { baseOf, CONTENT, findFiles } from './find-files.js';
import { isInside, siteRootsIn } from './site-roots.js';

/** Text to check that is not on disk. `file` is the path that it is reported and configured under. */
export interface Unsaved {
  file: string;
  text: string;
  format: Format;
}

/** An input, with what it takes to check it elsewhere. */
export interface Planned extends Input {
  group: SiteGroup;
  config: LoadedConfig;
  /** For a file that is read from disk as it is. */
  saved?: { path: string; delivery?: () => Delivery };
}

/** Where the files of a group live. `root` is the URL of a built site. */
export interface Home {
  config: LoadedConfig;
  folder: string;
  built: boolean;
  root?: string;
}

export function readSaved(
  path: string,
  file: string,
  { limits }: Settings,
  delivery?: Delivery,
): ReturnType<typeof createSource> {
  const format = formatOf(path) ?? 'markdown';
  return format === 'html'
    ? readPage(path, file, limits, delivery)
    : createSource(file, readText(path, limits).text, format);
}

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** Turns the paths and URLs of a command into inputs, and sorts them into sites. */
export class Planner {
  /** The groups of the files that have been planned. */
  readonly homes = new Map<SiteGroup, Home>();
  readonly #loose = new Map<LoadedConfig, SiteGroup>();

  constructor(
    private readonly configs: Configs,
    private readonly engine: Engine,
    private readonly options: CheckOptions & { cwd: string; onNotice(notice: string): void },
  ) {}

  /** The files, in a fixed order. */
  async files(inputs: readonly string[], unsaved?: Unsaved): Promise<Planned[]> {
    const { cwd } = this.options;
    const local = inputs.filter((input) => !isUrl(input));
    const isNext = (path: string): boolean => isFolder(path) && (basename(path) === '.next' || isNextBuild(path));
    const builds = local.map((input) => resolve(cwd, input)).filter(isNext);
    const others = local.filter((input) => !builds.includes(resolve(cwd, input)));
    const found = findFiles(others, cwd, { ...CONTENT, holds: this.configs.fence?.holds });
    const folders = others
      .filter((input) => !input.startsWith('!'))
      .map((input) => baseOf(input, cwd))
      .filter(isFolder);
    const roots = [...new Set(folders.flatMap((folder) => siteRootsIn(folder, found, cwd)))];

    const planned: Planned[][] = [];
    for (const root of new Set(builds)) planned.push(await this.#site(root));
    const outermost = roots.filter((root) => !roots.some((other) => isInside(root, other)));
    for (const root of outermost) planned.push(await this.#site(root, new Set(found)));
    const unsavedPath = unsaved && resolve(cwd, unsaved.file);
    for (const path of found) {
      const taken =
        path === unsavedPath || (formatOf(path) === 'html' && outermost.some((root) => isInside(path, root)));
      if (!taken) planned.push(await this.#file(path));
    }
    if (unsaved && unsavedPath) planned.push(await this.#file(unsavedPath, unsaved));
    return planned.flat();
  }

  /** The pages of live sites, as the crawl finds them. */
  async *pages(inputs: readonly string[]): AsyncGenerator<Planned> {
    const urls = inputs.filter(isUrl);
    if (urls.length === 0) return;
    const config = await this.configs.nearest(this.options.cwd);
    const settings = config.settingsFor('');
    const site = this.options.site ?? config.config.site;
    for await (const source of openUrls(urls, { ...this.options, site, limits: settings.limits })) {
      let partial = false;
      const group = this.engine.siteGroup(source, settings, () => partial);
      for await (const page of source.pages()) {
        const path = pathOfUrl(page.file);
        if (config.ignores(path)) partial = true;
        else yield { ...this.engine.inputOf(source, page, config.settingsFor(path), group), group, config };
      }
    }
  }

  async #site(root: string, wanted?: ReadonlySet<string>): Promise<Planned[]> {
    const { cwd, render } = this.options;
    const config = await this.configs.nearest(root);
    const { site = config.config.site, host = config.config.host } = this.options;
    const settings = config.settingsFor('');
    // Two layouts also read from beside the build.
    const beside = isNextBuild(root) ? '../public' : host === 'vercel' ? '../vercel.json' : '.';
    if (existsSync(resolve(root, beside))) this.configs.fence?.assertHolds(resolve(root, beside));
    const source = new BuiltSource(root, { cwd, site, host, limits: settings.limits });
    await this.engine.prepare(source, settings.limits);
    const pages = source.pages();
    const group = this.engine.siteGroup(source, settings, () => planned.length < pages.length);
    this.homes.set(group, { config, folder: root, built: true, root: source.info.root });
    const planned: Planned[] = [];
    for (const page of pages) {
      const own = await this.configs.nearest(dirname(page.path));
      const path = relativePath(own.root, page.path);
      if (wanted?.has(page.path) === false || own.ignores(path)) continue;
      const input = this.engine.inputOf(source, page, own.settingsFor(path), group);
      planned.push({ ...input, group, config: own, saved: render ? undefined : page });
    }
    return planned;
  }

  async #file(path: string, unsaved?: Unsaved): Promise<Planned[]> {
    const config = await this.configs.nearest(dirname(path));
    const own = relativePath(config.root, path);
    if (config.ignores(own)) return [];
    const file = relativePath(this.options.cwd, path);
    const settings = config.settingsFor(own);
    const group = this.#loose.get(config) ?? this.engine.groupOf(config.settingsFor(''));
    this.#loose.set(config, group);
    if (!this.homes.has(group)) this.homes.set(group, { config, folder: dirname(path), built: false });
    const read: Input['read'] = () =>
      unsaved ? createSource(file, unsaved.text, unsaved.format) : readSaved(path, file, settings);
    return [{ file, settings, group, config, read, saved: unsaved ? undefined : { path } }];
  }
}
