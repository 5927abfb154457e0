// A Vite plugin that removes the templates of Docfy's last run. Docfy only adds to them, and a
// leftover `.hbs` would be taken for the template of a new example of its name.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

export default () => ({
  name: 'clean-pages',

  configResolved({ root }) {
    const folder = join(root, 'app/templates');
    for (const name of readdirSync(folder).filter((one) => !one.endsWith('.gts')))
      rmSync(join(folder, name), { recursive: true });
  },
});
