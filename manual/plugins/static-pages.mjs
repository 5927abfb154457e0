// A Vite plugin that copies index.html to each page's folder, so that a host needs no rewrite rule.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export default () => ({
  name: 'static-pages',

  writeBundle({ dir }) {
    const urls = JSON.parse(readFileSync(join(dir, 'docfy-urls.json')));
    const copies = urls.filter((url) => url !== '/').map((url) => `${url}/index.html`);
    for (const copy of [...copies, '404.html']) cpSync(join(dir, 'index.html'), join(dir, copy));
  },
});
