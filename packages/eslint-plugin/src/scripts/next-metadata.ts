import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { relativePath } from '@answerwright/core/internal/node';
import { displayLength } from '@answerwright/document/internal';
import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';
import { follow, hasSpread, propertyOf, type ScriptContext, type ScriptRuleBody, stringOf } from './syntax.js';

const ROUTE_FILE = /[\\/]app[\\/](?:(.*)[\\/])?(layout|page)\.[jt]sx?$/;

interface Lengths {
  maxTitle: number;
  minDescription: number;
  maxDescription: number;
}

export const nextMetadata: ScriptRuleBody = (context) => {
  if (!ROUTE_FILE.test(context.filename)) return {};
  const check = (written: TSESTree.Node | null): void => {
    const metadata = written && follow(written, context);
    if (metadata?.type !== AST_NODE_TYPES.ObjectExpression) return;
    checkImages(metadata, context);
    checkLengths(metadata, context);
  };
  return {
    'ExportNamedDeclaration > VariableDeclaration > VariableDeclarator[id.name="metadata"]': (
      node: TSESTree.VariableDeclarator,
    ) => check(node.init),
    'VariableDeclarator[id.name="generateMetadata"] > ArrowFunctionExpression': (
      node: TSESTree.ArrowFunctionExpression,
    ) => check(node.body),
    ReturnStatement(node) {
      const owner = context.sourceCode.getScope(node).variableScope.block;
      const declared = owner.type === AST_NODE_TYPES.FunctionDeclaration ? owner : owner.parent;
      const id = declared && 'id' in declared ? declared.id : undefined;
      if (id?.type === AST_NODE_TYPES.Identifier && id.name === 'generateMetadata') check(node.argument);
    },
  };
};

function valueOf(object: TSESTree.Node | undefined, name: string, context: ScriptContext): TSESTree.Node | undefined {
  const property = propertyOf(object, name);
  return property && follow(property.value, context);
}

function checkImages(metadata: TSESTree.ObjectExpression, context: ScriptContext): void {
  const { filename } = context;
  const above = layoutsAbove(filename);
  // Only route groups and parameters may lie between `app` and a root layout.
  const atTop = /[\\/]app(?:[\\/](?:\([^\\/]+\)|\[[^\\/]+\]))*[\\/]layout\.\w+$/.test(filename) && above.length === 0;
  if (atTop && !propertyOf(metadata, 'metadataBase') && !hasSpread(metadata)) {
    const images = ['openGraph', 'twitter'].flatMap(
      (card) => valueOf(valueOf(metadata, card, context), 'images', context) ?? [],
    );
    const urls = images
      .flatMap((node): (TSESTree.Node | null)[] =>
        node.type === AST_NODE_TYPES.ArrayExpression ? node.elements : [node],
      )
      .flatMap((node) => (node ? (valueOf(node, 'url', context) ?? node) : []));
    const relative = urls.find((node) => !/^[a-z]+:/i.test(stringOf(node) ?? 'unknown:'));
    if (relative) context.report('base', relative, { url: stringOf(relative) });
  }

  const property = propertyOf(metadata, 'openGraph');
  const openGraph = valueOf(metadata, 'openGraph', context);
  if (
    !property ||
    openGraph?.type !== AST_NODE_TYPES.ObjectExpression ||
    hasSpread(openGraph) ||
    propertyOf(openGraph, 'images')
  )
    return;
  if (namesIn(dirname(filename)).some((name) => name.startsWith('opengraph-image'))) return;
  const layout = above.find(({ text }) => /\bopenGraph\s*:/.test(text));
  if (layout && /\bopenGraph\s*:\s*\{(?:[^{}]|\{[^{}]*\})*?\bimages\b/.test(layout.text)) {
    context.report('dropsImages', property.key, { layout: relativePath(dirname(filename), layout.path) });
  }
}

function checkLengths(metadata: TSESTree.ObjectExpression, context: ScriptContext): void {
  const limits = context.options as Lengths;
  const title = valueOf(metadata, 'title', context);
  const check = (id: string, node: TSESTree.Node | undefined, min: number, max: number): void => {
    const length = displayLength(stringOf(node) ?? '');
    if (node && length > 0 && (length < min || length > max)) context.report(id, node, { ...limits, length });
  };
  for (const node of [title, valueOf(title, 'default', context), valueOf(title, 'absolute', context)])
    check('title', node, 0, limits.maxTitle);
  check('description', valueOf(metadata, 'description', context), limits.minDescription, limits.maxDescription);
}

/** The layouts that a file inherits from, nearest first. A route may be named `app` too, so the outermost one counts. */
function layoutsAbove(filename: string): { path: string; text: string }[] {
  const paths = [];
  let inApp = 0;
  for (let folder = dirname(filename); dirname(folder) !== folder; folder = dirname(folder)) {
    const names = namesIn(folder);
    if (names.includes('package.json')) break;
    const name = names.find((found) => /^layout\.[jt]sx?$/.test(found));
    if (name && join(folder, name) !== filename) paths.push(join(folder, name));
    if (basename(folder) === 'app') inApp = paths.length;
  }
  return paths.slice(0, inApp).map((path) => ({ path, text: readFileSync(path, 'utf8') }));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A file that is not saved yet has no folder.
    return [];
  }
}
