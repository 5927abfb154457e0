// The server of the sync recipe, run as it stands in the docs.
import { readFileSync } from 'node:fs';

const page = readFileSync(new URL('../../docs/syncing.md', import.meta.url), 'utf8');
const [, code] = /```js\n(\/\/ server\/sync\.mjs.*?)```/s.exec(page);

export const { sync } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
