// Writes `docs/reference/` from `declarations/`. With `--check`, fails if that would change it.
// Either way, it fails if a public member has no comment, or a public export is on no page.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Application } from 'typedoc';
import { fail, ROOT, scratchFolder } from './lib/system.mjs';

const COMMITTED = join(ROOT, 'docs/reference');

const read = (folder) =>
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);

const isCheck = process.argv.includes('--check');
const out = isCheck ? scratchFolder('reference') : COMMITTED;
const app = await Application.bootstrapWithPlugins({
  options: join(ROOT, 'scripts/reference/typedoc.json'),
  out,
});
const project = (await app.convert()) ?? fail('TypeDoc could not read the declarations.');
app.validate(project);
await app.generateOutputs(project);

if (isCheck && !(existsSync(COMMITTED) && isDeepStrictEqual(read(out), read(COMMITTED))))
  fail('`docs/reference/` is out of date. Run `npm run reference`, and commit the result.');
if (app.logger.hasErrors() || app.logger.hasWarnings())
  fail('The reference is incomplete, for the reasons above.');
