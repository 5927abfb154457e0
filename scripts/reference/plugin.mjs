// The TypeDoc plugin that fits the reference to Ember. Each file in `pages/` is one page.
import { Converter } from 'typedoc';
import { excuseComments } from './comments.mjs';
import { flatten } from './flatten.mjs';
import { addImports } from './imports.mjs';
import { showInvokables } from './invokables.mjs';
import { restoreLinks } from './links.mjs';
import { chooseMembers, sortMembers } from './members.mjs';
import { PageRouter } from './router.mjs';
import { CompactTheme } from './theme.mjs';

/** These types have no entry, and are written out wherever they are used. */
const INLINED = ['Control', 'Direction', 'Fake', 'Seek', 'Step', 'Value'];

/** Listeners of a higher priority run first. TypeDoc drops private members at 0. */
const [EARLY, LATE] = [1000, -1000];

function begin(context) {
  context.inlineType = new Set(INLINED);
}

function nameParameter(_context, parameter) {
  parameter.name = parameter.name.replace('__namedParameters', 'options').replace(/^_/, '');
}

function reshape(context) {
  context.setActiveProgram(context.programs[0]);
  showInvokables(context);
  flatten(context);
  restoreLinks(context);
}

function finish(context) {
  addImports(context);
  chooseMembers(context);
  sortMembers(context);
  excuseComments(context);
}

export function load({ converter, renderer }) {
  converter.on(Converter.EVENT_BEGIN, begin);
  converter.on(Converter.EVENT_CREATE_PARAMETER, nameParameter);
  converter.on(Converter.EVENT_RESOLVE_BEGIN, reshape, EARLY);
  converter.on(Converter.EVENT_RESOLVE_BEGIN, finish, LATE);
  renderer.defineRouter('pages', PageRouter);
  renderer.defineTheme('compact', CompactTheme);
}
