import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { rules } from './scripts/lint-rules.js';

// Data flows down this list, and imports point only up it.
const LAYERS = [
  'core',
  'graph',
  'formats',
  'services',
  'examples',
  'analysis',
  'layout',
  'scene',
  'render',
  'views',
  'viewer',
  'app',
  'widget',
  'cli',
];
const PORTABLE_LAYERS = LAYERS.slice(0, LAYERS.indexOf('render'));

const VIEWS = ['matrix', 'compressed', 'motifs', 'hive', 'layered', 'biclusters'];

/** With a `view`, the rules for that view's own files in the layer. */
function layerRules(layer, view) {
  const patterns = LAYERS.slice(LAYERS.indexOf(layer) + 1).map((later) => ({
    regex: `^(\\.\\./)+${later}/`,
    message: `${layer}/ may not import ${later}/: see docs/architecture.md.`,
  }));
  if (layer !== 'render') patterns.push({ regex: '^regl', message: 'regl stays in render/.' });
  if (layer !== 'app' && layer !== 'widget')
    patterns.push({ regex: '^@?preact', message: 'Preact stays in app/ and widget/.' });
  if (layer !== 'cli') patterns.push({ regex: '^node:', message: 'Node modules stay in cli/.' });
  if (view) {
    const others = VIEWS.filter((other) => other !== view).join('|');
    patterns.push({
      regex: `^(\\.\\.?/)+((scene|app|render/grid)/)?(${others})(/|$)`,
      message: 'No view imports another. Move what they share out of both.',
    });
  }
  const pageGlobals = PORTABLE_LAYERS.includes(layer) ? ['window', 'document'] : [];
  return {
    files: view ? [`src/${layer}/**/${view}/**`, `src/${layer}/${view}.ts`] : [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...pageGlobals],
    },
  };
}

export default typescript.config(
  { ignores: ['dist', 'bench/results', 'python'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.{ts,tsx}', 'workers/**/*.ts', 'bench/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'max-lines': ['error', { max: 350, skipBlankLines: true, skipComments: true }],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { gingham: { rules } },
    rules: { 'gingham/no-import-cycle': 'error', 'gingham/unique-export-names': 'error' },
  },
  ...LAYERS.map((layer) => layerRules(layer)),
  ...['scene', 'render', 'views', 'app'].flatMap((layer) =>
    VIEWS.map((view) => layerRules(layer, view)),
  ),
);
