import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './system.mjs';

/** Whether docs/recipes.md holds, word for word, each file that the recipe tests run. */
export function checkRecipes() {
  const folder = join(ROOT, 'tests/recipes');
  const doc = readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8');
  const stale = readdirSync(folder).filter(
    (name) => !name.includes('-test.') && !doc.includes(readFileSync(join(folder, name), 'utf8')),
  );
  for (const name of stale)
    console.log(`docs/recipes.md does not show tests/recipes/${name} as it is.`);
  return !stale.length;
}
