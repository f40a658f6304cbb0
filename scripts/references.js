// Renews the reference figures with the built command. Look at what changed before committing it.
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FIGURES, REFERENCE_FOLDER, renderFigure } from '../test/product/references/figures.js';
import { writeSynthetic } from '../test/product/references/synthetic.js';

const folder = mkdtempSync(join(tmpdir(), 'gingham-references-'));
try {
  writeSynthetic(folder);
  rmSync(REFERENCE_FOLDER, { recursive: true, force: true });
  mkdirSync(REFERENCE_FOLDER);
  for (const name of Object.keys(FIGURES))
    await renderFigure(name, folder, join(REFERENCE_FOLDER, `${name}.svg`));
} finally {
  rmSync(folder, { recursive: true });
}

execSync('npx vitest run --project unit options', {
  stdio: 'inherit',
  env: { ...process.env, GINGHAM_RENEW: 'true' },
});
