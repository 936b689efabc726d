// What the bundle needs to know of the packages that go into it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolder } from '../dist/launch/installed.js';

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** By folder, the shortest chain of dependencies from `root` to each package whose name matches `followed`. */
export function chainsFrom(root, followed) {
  const chains = new Map([[root, []]]);
  for (const [folder, chain] of chains) {
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {}).filter((name) => followed.test(name))) {
      const found = packageFolder(folder, name);
      if (!chains.has(found)) chains.set(found, [...chain, name]);
    }
  }
  return chains;
}

/** The licences of the installed packages that these files belong to. */
export function licencesOf(files) {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...folders].map((folder) => {
    const { name, version, license, author } = manifestOf(folder);
    const texts = readdirSync(folder)
      .filter((file) => /^(?:licen[cs]e|copying|copyright|notice)/i.test(file))
      .map((file) => readFileSync(join(folder, file), 'utf8').trim());
    if (!license && texts.length === 0) throw new Error(`${name} states no licence, so it cannot be bundled.`);
    const by = author ? `, by ${author.name ?? author}` : '';
    return [`${name} ${version} (${license}${by})`, ...texts].join('\n\n');
  });
  return `These scripts hold code from these packages.\n\n${[...new Set(notices)].sort().join('\n\n---\n\n')}\n`;
}
