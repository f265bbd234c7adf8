// The ESLint rule for the source's layout, as docs/architecture.md gives it. The usual plugins for circles pass over
// imports of types, or those in Svelte files, so this reads both with TypeScript's own scanner.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import ts from 'typescript';

const ROOT = join(import.meta.dirname, '..');
const MOST_LOOSE_FILES = 16;

/** Each may use those before it. */
const FEATURES = [
  'core',
  'assembly',
  'membership',
  'risk',
  'draw',
  'alternates',
  'meetings',
  'analyses',
  'report',
  'library',
];

/**
 * What each part may import besides itself and src-shared. The workers' tasks may import whatever they run.
 * @type {Record<string, string[]>}
 */
const MAY_IMPORT = {
  hosts: ['features', 'workers'],
  features: ['solve', 'store', 'sheets', 'workers', 'engine', 'dropout'],
  solve: ['sheets', 'workers', 'engine'],
  'workers/tasks.ts': ['sheets', 'engine', 'workers'],
  dropout: ['engine'],
};

/** @type {Map<string, string[]>} */
const known = new Map();

/** @param {string} file */
function importsOf(file) {
  if (!known.has(file)) {
    const text = existsSync(join(ROOT, file)) ? readFileSync(join(ROOT, file), 'utf8') : '';
    const scripts = file.endsWith('.svelte') ? (text.match(/<script[^]*?<\/script>/g) ?? []).join('\n') : text;
    const names = ts.preProcessFile(scripts).importedFiles.map(({ fileName }) => fileName);
    known.set(
      file,
      names.filter((name) => name.startsWith('.')).map((name) => posix.join(posix.dirname(file), name)),
    );
  }
  return known.get(file) ?? [];
}

/**
 * The shortest chain of imports from one file to another; null if there is none.
 * @param {string} from
 * @param {string} to
 */
function chain(from, to) {
  const reached = new Map([[from, [from]]]);
  for (const [file, path] of reached) {
    if (file === to) return path;
    for (const next of importsOf(file)) if (!reached.has(next)) reached.set(next, [...path, next]);
  }
  return null;
}

/**
 * @param {string} file
 * @param {string} target
 */
function faultOf(file, target) {
  const [[root, part, feature], [targetRoot, targetPart, targetFeature, entry]] = [file, target].map((path) =>
    path.split('/'),
  );
  if (targetRoot.startsWith('src-') && targetRoot !== root && targetRoot !== 'src-shared')
    return `${root} may not import ${targetRoot}.`;
  if (root === 'src-main' && targetRoot === root) {
    const allowed = MAY_IMPORT[`${part}/${feature}`] ?? MAY_IMPORT[part] ?? [];
    if (targetPart !== part && !allowed.includes(targetPart)) return `${part} may not import ${targetPart}.`;
    const [own, other] = [part === 'features' ? FEATURES.indexOf(feature) : -1, FEATURES.indexOf(targetFeature)];
    if (targetPart === 'features' && own >= 0 && (other < 0 || other > own))
      return `${feature} comes before ${targetFeature}.`;
    if (targetPart === 'features' && entry && other !== own && entry !== 'index.ts')
      return `Use ${targetFeature} through its index.ts.`;
  }
  const circle = chain(target, file);
  return circle && `This import closes a circle: ${circle.join(' → ')}.`;
}

/** @type {import('eslint').Rule.RuleModule} */
export const layout = {
  create(context) {
    const file = relative(ROOT, context.filename).replaceAll(sep, '/');
    known.delete(file);
    return {
      /** @param {import('eslint').Rule.Node & { source: { value?: unknown } | null }} node */
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType'(node) {
        const name = String(node.source?.value);
        const message = name.startsWith('.') && faultOf(file, posix.join(posix.dirname(file), name));
        if (message) context.report({ node, message });
      },
      Program(node) {
        const entries = readdirSync(join(ROOT, posix.dirname(file)), { withFileTypes: true });
        if (file.startsWith('src-renderer') || entries.filter((one) => one.isFile()).length <= MOST_LOOSE_FILES) return;
        context.report({
          node,
          message: `This folder has more than ${MOST_LOOSE_FILES} files. Give some a subfolder.`,
        });
      },
    };
  },
};
