import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { kebabCase } from '../../src/cli/input';
import { MOTIF_CHOICE_OPTIONS, SHARED_OPTIONS } from '../../src/scene/shared-options';
import { DEFAULT_STATE, VIEWER_OPTIONS, withChange } from '../../src/viewer/state';
import { VIEWS } from '../../src/views/views';

const PATH = 'docs/options.md';

function tableOf(options, hasFlags = true) {
  const rows = Object.entries(options).map(([key, { help, input, flag, ...rest }]) => {
    const choices = input?.choices
      ? `: ${Object.keys(input.choices)
          .map((name) => `\`${name}\``)
          .join(', ')}`
      : '';
    const flagName = hasFlags && input && flag !== false ? `\`--${kebabCase(key)}\`` : '';
    return `| \`${key}\` | ${flagName} | \`${JSON.stringify(rest.default)}\` | ${help}${choices} |`;
  });
  return ['| Key | Flag | Default | Meaning |', '|-|-|-|-|', ...rows].join('\n');
}

function page() {
  const own = (options) =>
    Object.fromEntries(Object.entries(options).filter(([key]) => !(key in MOTIF_CHOICE_OPTIONS)));
  return [
    '# Options',
    "These are the keys of the viewer's state. Set one with `viewer.update`, after the `#` of the page's address, " +
      'with `--state` in `gingham render`, or with its flag there and in `gingham layout`. Null leaves the choice to the view. ' +
      '`npm run references` writes this page from the definitions in the code.',
    '## The viewer',
    tableOf(VIEWER_OPTIONS, false),
    '## Every view',
    tableOf(SHARED_OPTIONS),
    '## Both matrices and the motifs view',
    tableOf(MOTIF_CHOICE_OPTIONS),
    ...Object.values(VIEWS).flatMap(({ title, options }) => [`## ${title}`, tableOf(own(options))]),
  ].join('\n\n');
}

test('the docs list every option as the code defines it', async () => {
  const text = await format(page(), { ...(await resolveConfig(PATH)), filepath: PATH });
  if (process.env.GINGHAM_RENEW) writeFileSync(PATH, text);
  expect(readFileSync(PATH, 'utf8'), 'Run `npm run references`.').toBe(text);
});

test("every option's default passes its check", () => {
  expect(withChange(DEFAULT_STATE, DEFAULT_STATE)).toEqual(DEFAULT_STATE);
});
