// Two rules that look across files. Published rules against cycles skip imports of types.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import typescript from 'typescript';

function memoised(compute) {
  const results = new Map();
  return (key) => results.get(key) ?? results.set(key, compute(key)).get(key);
}

const importsOf = memoised((file) =>
  typescript
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .flatMap(({ fileName }) => ['.ts', '.tsx'].map((end) => resolve(dirname(file), fileName + end)))
    .filter(existsSync),
);

/** The shortest chain of imports from a file back to itself, or null. */
function cycleThrough(start) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    for (const next of importsOf(file)) {
      if (next === start) return [...chain, start];
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return null;
}

const EXPORTED =
  /^export (?:async |abstract )?(?:function\*?|class|interface|type|const|let) (\w+)/gm;
const exportsOf = (text) => new Set(Array.from(text.matchAll(EXPORTED), ([, name]) => name));

const exportersIn = memoised((folder) => {
  const exporters = new Map();
  for (const path of readdirSync(folder, { recursive: true }).filter((name) =>
    /\.tsx?$/.test(name),
  ))
    for (const name of exportsOf(readFileSync(join(folder, path), 'utf8')))
      exporters.set(name, [...(exporters.get(name) ?? []), join(folder, path)]);
  return exporters;
});

const rule = (complaintsAbout) => ({
  create: (context) => ({
    Program(node) {
      for (const message of complaintsAbout(context)) context.report({ node, message });
    },
  }),
});

export const rules = {
  'no-import-cycle': rule(({ filename, cwd }) => {
    const cycle = cycleThrough(filename)?.map((file) => relative(cwd, file));
    return cycle ? [`Files import each other in a circle: ${cycle.join(' → ')}`] : [];
  }),
  'unique-export-names': rule(({ filename, cwd, sourceCode }) =>
    [...exportsOf(sourceCode.text)].flatMap((name) => {
      const other = exportersIn(join(cwd, 'src'))
        .get(name)
        ?.find((file) => file !== filename);
      return other
        ? `${relative(cwd, other)} exports "${name}" too. Give each name one meaning.`
        : [];
    }),
  ),
};
