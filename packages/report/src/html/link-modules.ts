import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const IMPORT = /^import \{([\w\s,]*)\} from '\.\/([\w-]+\.js)';/gm;
const EXPORT = /^export ((?:function|const) (\w+))/gm;

/**
 * Joins compiled modules of one folder into a script for a page, each in a scope of its own. They may use named
 * imports from each other without cycles, `export function` and `export const`; anything else throws.
 */
export function linkModules(folder: string, entry: string): string {
  const linked = new Map<string, string>();
  const scopeOf = (file: string): string => `$${file.replace(/\W/g, '_')}`;

  function link(file: string, importers: readonly string[]): void {
    if (importers.includes(file)) throw new Error(`${[...importers, file].join(' → ')} is a cycle of imports.`);
    if (linked.has(file)) return;
    const exported: string[] = [];
    const body = readFileSync(join(folder, file), 'utf8')
      .replace(IMPORT, (_, names: string, from: string) => {
        link(from, [...importers, file]);
        return `const {${names.replaceAll(' as ', ': ')}} = ${scopeOf(from)};`;
      })
      .replace(EXPORT, (_, declaration: string, name: string) => {
        exported.push(name);
        return declaration;
      });
    const unfit = /^(?:import|export)\b.*|<\/script|<!--/im.exec(body);
    if (unfit) throw new Error(`${file} cannot be put in a page: it has “${unfit[0]}”.`);
    linked.set(file, `const ${scopeOf(file)} = (() => {\n${body}return { ${exported.join(', ')} };\n})();`);
  }
  link(entry, []);
  return [...linked.values()].join('\n');
}
