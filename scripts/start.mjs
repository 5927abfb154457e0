// Serves the demo, installing what it needs first.
import { ensureModules, ember } from './lib/system.mjs';

ensureModules();
process.exit(ember(['serve', '--host', 'localhost', ...process.argv.slice(2)]) ? 0 : 1);
