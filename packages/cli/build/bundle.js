// Joins what `tsc` built for the command into the scripts of dist/bundle, which src/launch runs.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transformSync } from 'esbuild';
import { DEFERRED, PARTS } from '../dist/launch/parts.js';
import { chainsFrom, licencesOf } from './packages.js';

const started = new Date();
const root = dirname(dirname(fileURLToPath(import.meta.url)));
const folder = join(root, 'dist/bundle');
const { peerDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Optional peers, and packages that load files of their own. Each is imported with `import()`, when it is needed. */
const external = [...Object.keys(peerDependencies), 'chokidar', 'jiti', 'tinypool'];

/** satteri's JavaScript is bundled and its binary is not, which is why we depend on one exact version of it. */
const chains = chainsFrom(root, /^(?:@answerwright\/|satteri$)/);

function urlOf(path) {
  const owner = [...chains.keys()].findLast((candidate) => path.startsWith(candidate + sep));
  const file = owner && relative(owner, path).replaceAll(sep, '/');
  if (!file || file.includes('node_modules/')) throw new Error(`${path} uses import.meta.url, and is in no chain.`);
  return `installedUrl(packageRoot, ${JSON.stringify(chains.get(owner))}, ${JSON.stringify(file)})`;
}

function adapt(text, path) {
  // As plain strings, raw templates keep their meaning when the bundle is made ASCII.
  const plain = text.includes('String.raw')
    ? transformSync(text, { supported: { 'template-literal': false } }).code
    : text;
  // `z` as one object would keep all of Zod, with its locales.
  const shaken = plain.replace(/^import \{ z \} from ['"]zod['"];/m, "import * as z from 'zod';");
  // Our own modules must come from the bundle, and esbuild follows only the global `require`.
  const own = /\brequire\('\.\//.test(text) && !path.includes(`${sep}node_modules${sep}`);
  const joined = own ? shaken.replace('const require = createRequire(import.meta.url);', '') : shaken;
  if (!joined.includes('import.meta.url')) return joined;
  const installed = JSON.stringify(join(root, 'dist/launch/installed.js'));
  return `import { installedUrl } from ${installed};\n${joined.replaceAll('import.meta.url', urlOf(path))}`;
}

/** By name, the file that each part starts from, as the package that imports it finds it. */
const partEntries = new Map();

function setApart({ onResolve, resolve: find }) {
  onResolve({ filter: /^[\w-]+$/ }, async ({ path: name, resolveDir, kind, pluginData }) => {
    if (!PARTS.includes(name) || pluginData) return undefined;
    partEntries.set(name, (await find(name, { resolveDir, kind, pluginData: true })).path);
    return { path: name, external: true, sideEffects: false };
  });
}

function adaptModules({ onLoad }) {
  onLoad({ filter: /\.m?js$/ }, ({ path }) => ({ contents: adapt(readFileSync(path, 'utf8'), path) }));
}

/** The code of an entry and all that it imports, and the files that it came from. */
async function bundle(entry, steps) {
  const { outputFiles, metafile, warnings } = await build({
    entryPoints: [entry],
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    format: 'cjs',
    mainFields: ['module', 'main'],
    external,
    minify: true,
    legalComments: 'none',
    metafile: true,
    write: false,
    plugins: steps.map((setup) => ({ name: setup.name, setup })),
  });
  const code = outputFiles[0].text;
  const byDefault = [...DEFERRED].find((name) => new RegExp(`\\w\\(require\\("${name}"\\)`).test(code));
  if (byDefault) throw new Error(`${byDefault} is deferred, so import its names, not its default or namespace.`);
  if (warnings.length > 0) throw new Error('The bundle may not behave as the modules do.');
  return { code, files: Object.keys(metafile.inputs).map((file) => resolve(root, file).replaceAll(sep, '/')) };
}

function writeScript(name, code) {
  const body = code
    // A script that comes from V8's cache cannot call `import()` itself.
    .replaceAll(/\bimport\((?="[\w@][\w@/:.-]*"\))/g, 'importInstalled(')
    // ASCII is read several times faster than UTF-8. esbuild has escaped all but the regular expressions.
    .replaceAll(/\\[ -~]|\\?([\x80-\uffff])/g, (match, wide) =>
      wide ? `\\u${wide.charCodeAt(0).toString(16).padStart(4, '0')}` : match,
    );
  const script = `// Licences: LICENSES.txt
(function (packageRoot, require, importInstalled) {
'use strict';
const module = { exports: {} };
const { exports } = module;
${body}
return module.exports;
});
`;
  const target = join(folder, `${name}.cjs`);
  writeFileSync(`${target}.part`, `// ${createHash('sha1').update(script).digest('hex')}\n${script}`);
  // Whatever `tsc` wrote meanwhile may be missing, and must count as newer.
  utimesSync(`${target}.part`, started, started);
  renameSync(`${target}.part`, target);
}

const command = await bundle(join(root, 'dist/main.js'), [setApart, adaptModules]);
const scripts = new Map();
for (const [name, entry] of partEntries) scripts.set(name, await bundle(entry, [adaptModules]));
scripts.set('check', command);

mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'LICENSES.txt'), licencesOf([...scripts.values()].flatMap(({ files }) => files)));
for (const [name, { code }] of scripts) writeScript(name, code);
