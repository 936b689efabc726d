import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The folder and manifest of each package of the workspace, by its npm name. */
export const packages = new Map(
  readdirSync(join(ROOT, 'packages'))
    .map((name) => join(ROOT, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder, manifest: manifestOf(folder) }))
    .map((entry) => [entry.manifest.name, entry]),
);

/** The packages of the workspace that one of them depends on. Optional peers are not among them. */
export const siblingsOf = (name) =>
  Object.keys(packages.get(name).manifest.dependencies ?? {}).filter((other) => packages.has(other));

/** The name that npm gives a package's tarball. */
export const tarballOf = (name) =>
  `${name.replace('@', '').replace('/', '-')}-${packages.get(name).manifest.version}.tgz`;
