import { fileURLToPath } from 'node:url';
import ts from 'typescript';

/** What strict TypeScript says of one file, given by its URL. Nothing, when it compiles. */
export function typeErrors(url) {
  const file = fileURLToPath(url);
  const program = ts.createProgram([file], {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    types: [],
  });
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => process.cwd(), getNewLine: () => '\n' };
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program, program.getSourceFile(file)), host);
}
