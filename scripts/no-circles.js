// An ESLint rule: no file of `src` may import itself, nor any folder itself, by way of others.
// Plain JavaScript, since ESLint loads it without a compiler.
import { readdirSync, readFileSync } from 'node:fs';
import { posix, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));
const slashed = (path) => path.replaceAll(sep, '/');
const resolveFrom = (file, specifier) => posix.join(posix.dirname(file), specifier);

/**
 * What an import ties together: its two files, and the two folders in which their paths part. A
 * folder's own files may use its subfolders and be used by them.
 */
function linksOf(importer, imported) {
  const [from, to] = [importer, imported].map((path) => path.split('/').slice(0, -1));
  const fork = from.findIndex((name, depth) => name !== to[depth]);
  const folders = [from, to].map((names) => `${names.slice(0, fork + 1).join('/')}/`);
  return fork >= 0 && fork < to.length ? [[importer, imported], folders] : [[importer, imported]];
}

function readGraph() {
  const graph = new Map();
  for (const file of readdirSync(SOURCE, { recursive: true, encoding: 'utf8' }).map(slashed)) {
    if (!/(?<!\.test|\.test-d)\.ts$/.test(file)) continue;
    const { importedFiles } = ts.preProcessFile(readFileSync(`${SOURCE}/${file}`, 'utf8'));
    for (const { fileName } of importedFiles.filter(({ fileName }) => fileName.startsWith('.'))) {
      for (const [from, to] of linksOf(file, resolveFrom(file, fileName))) {
        graph.set(from, (graph.get(from) ?? new Set()).add(to));
      }
    }
  }
  return graph;
}

/** The shortest way from `start` to `goal`, if there is one. */
function routeOf(graph, start, goal) {
  const routes = new Map([[start, [start]]]);
  for (const [place, route] of routes) {
    if (place === goal) return route;
    for (const next of graph.get(place) ?? []) {
      if (!routes.has(next)) routes.set(next, [...route, next]);
    }
  }
  return undefined;
}

let graph;

export const noCircles = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    graph ??= readGraph();
    const file = slashed(relative(SOURCE, context.filename));
    const check = ({ source }) => {
      if (!source?.value?.startsWith('.')) return;
      for (const [from, to] of linksOf(file, resolveFrom(file, source.value))) {
        const route = routeOf(graph, to, from);
        if (route)
          context.report({ node: source, message: `Circle: ${[from, ...route].join(' → ')}` });
      }
    };
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': check,
    };
  },
};
