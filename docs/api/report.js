// Writes a report of each public entry point's types into this folder. With --check, it fails if one is out of date.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const here = fileURLToPath(new URL('.', import.meta.url));
const packages = join(here, '../../packages');
const scratch = mkdtempSync(join(tmpdir(), 'answerwright-'));

const entries = readdirSync(packages).flatMap((folder) => {
  const manifest = join(packages, folder, 'package.json');
  return Object.entries(JSON.parse(readFileSync(manifest, 'utf8')).exports).flatMap(([path, target]) => {
    const file = typeof target === 'string' ? target : target.default;
    if (path.startsWith('./internal') || !file.endsWith('.js')) return [];
    const types = join(packages, folder, file.replace(/\.js$/, '.d.ts'));
    return { name: folder + path.slice(1).replaceAll('/', '-'), folder, manifest, types };
  });
});

const configOf = ({ name, folder, manifest, types }) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: manifest,
    configObject: {
      projectFolder: join(packages, folder),
      mainEntryPointFilePath: types,
      // A plugin's options may be declared in a sibling's internal entry, which has no report of its own.
      bundledPackages: ['remark', 'rehype'].includes(folder) ? ['@answerwright/facts', '@answerwright/publish'] : [],
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: 'nodenext', target: 'es2023', strict: true, skipLibCheck: true, types: ['node'] },
          files: entries.map((entry) => entry.types),
        },
      },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: scratch,
        reportVariants: ['public'],
        includeForgottenExports: true,
      },
      messages: Object.fromEntries(
        ['extractor', 'tsdoc'].map((kind) => [`${kind}MessageReporting`, { default: { logLevel: 'none' } }]),
      ),
    },
  });

const compilerState = CompilerState.create(configOf(entries[0]));
const reports = new Map(
  entries.map((entry) => {
    const messageCallback = (message) => (message.handled = true);
    Extractor.invoke(configOf(entry), { compilerState, localBuild: true, messageCallback });
    const text = readFileSync(join(scratch, `${entry.name}.public.api.md`), 'utf8');
    return [`${entry.name}.api.md`, text.replace(/^ *\/\/ (?:@public|\((?:undocumented|No @)).*\n/gm, '')];
  }),
);
rmSync(scratch, { recursive: true });

const saved = readdirSync(here).filter((name) => name.endsWith('.api.md'));
const stale = [...new Set([...saved, ...reports.keys()])].filter(
  (name) => !saved.includes(name) || readFileSync(join(here, name), 'utf8') !== reports.get(name),
);
if (process.argv.includes('--check')) {
  if (stale.length > 0) {
    console.error(`The public API has changed: ${stale.join(', ')}. If that is meant, run \`npm run api\` and commit.`);
    process.exitCode = 1;
  }
} else {
  for (const name of stale) {
    if (reports.has(name)) writeFileSync(join(here, name), reports.get(name));
    else rmSync(join(here, name));
  }
}
