import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { formatOf } from '@answerwright/core/internal';

const SITE_FILES = ['index.html', 'index.htm', '404.html', 'robots.txt', 'sitemap.xml', '_redirects'];

const hasAny = (folder: string, names: readonly string[]): boolean =>
  names.some((name) => existsSync(join(folder, name)));

export const isInside = (path: string, folder: string): boolean => path.startsWith(join(folder, sep));

/** The links in a project's own HTML lead to what its build makes, so they cannot be checked here. */
function isProject(folder: string): boolean {
  return (
    (hasAny(folder, ['package.json']) && hasAny(folder, ['src', 'public', 'node_modules'])) ||
    hasAny(folder, ['_config.yml', 'hugo.toml', 'hugo.yaml', 'mkdocs.yml', 'conf.py', 'manage.py'])
  );
}

/** Folders whose HTML a build copies or fills in. */
const SOURCES = /(?:^|[\\/])(?:src|static|templates|layouts|_layouts|_includes|views|fixtures|coverage)(?:[\\/]|$)/;

/** What generators call their output. */
const isOutput = (folder: string): boolean => /^(?:dist|build|out|public|_site|site|html)$/.test(basename(folder));

/** One section of a build is resolved against the whole build, which is looked for up to the working directory. */
function wholeBuildOf(section: string, cwd: string): string {
  let root = section;
  for (let folder = section; isInside(folder, cwd) && folder !== dirname(folder); folder = dirname(folder)) {
    const above = dirname(folder);
    // An index.html beside an output folder is a source, unless the name is that of a section, as in dist/build.
    if (isProject(above) || (above === cwd && isOutput(folder))) break;
    if (hasAny(above, ['index.html']) && (folder === root || isOutput(above))) root = above;
  }
  return root;
}

/**
 * The roots of the built sites among the files under a folder. That folder is one if it looks like one, or holds
 * nothing but HTML. Otherwise the highest folders under it with an index.html are.
 */
export function siteRootsIn(named: string, files: readonly string[], cwd: string): string[] {
  const inside = files.filter((path) => isInside(path, named));
  const pages = inside.filter((path) => formatOf(path) === 'html');
  if (pages.length === 0) return [];
  const inOutput = (page: string): boolean => isOutput(relative(named, page).split(sep)[0] ?? '');
  const onlyPages = pages.length === inside.length && !pages.every(inOutput);
  if (!isProject(named) && (isOutput(named) || hasAny(named, SITE_FILES) || onlyPages)) {
    return [wholeBuildOf(named, cwd)];
  }
  const roots: string[] = [];
  const homes = pages.filter((path) => /[\\/]index\.html?$/i.test(path)).map((path) => dirname(path));
  for (const folder of homes.sort((a, b) => a.length - b.length)) {
    const source = folder === named || isProject(folder) || SOURCES.test(folder.slice(named.length));
    if (!source && !roots.some((root) => isInside(folder, root))) roots.push(folder);
  }
  return roots;
}
