// Shows a helper, a modifier or a component by what a template gives it and gets from it.
import { NamedTupleMember, ReflectionKind, TupleType } from 'typedoc';
import { addSection, declaredType, entriesOf, setMembers, setType } from './reflections.mjs';

const INVOKABLE = /\/addon\/(helper|modifier|component)s\/([\w-]+)\.d\.ts$/;

const camelize = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

const callOf = ({ checker }, symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures()[0];

function addType(context, entry, label, type) {
  const section = addSection(context, entry, label);
  setType(context, section, type);
  return section;
}

function addMembers(context, entry, label, type) {
  const section = addSection(context, entry, label);
  setMembers(context, section, type.getProperties());
  return section;
}

/** The arguments take their names from the parameter's pattern, as in `[identifier]`. */
function addPositional(context, entry, parameter) {
  const names = parameter.valueDeclaration.name.elements?.map((each) => each.name.text);
  if (!names) return;
  const tuple = context.checker.getTypeOfSymbol(parameter);
  const section = addType(context, entry, 'Positional arguments', tuple);
  section.type = new TupleType(
    section.type.elements.map((each, index) => {
      const isOptional = each.isOptional ?? each.type === 'optional';
      return new NamedTupleMember(
        names[index],
        isOptional,
        each.element ?? each.elementType ?? each,
      );
    }),
  );
}

function addArguments(context, entry, [positional, named]) {
  if (positional) addPositional(context, entry, positional);
  if (named) addMembers(context, entry, 'Named arguments', context.checker.getTypeOfSymbol(named));
}

function showHelper(context, entry, file) {
  // A helper that is no class wraps a function of its own name.
  const wrapped = file.symbol.exports.get(entry.name);
  const call = callOf(context, wrapped ?? declaredType(context, entry).getProperty('compute'));
  if (wrapped) context.registerReflection(entry, wrapped);
  addArguments(context, entry, call.parameters);
  addType(context, entry, 'Returns', call.getReturnType());
}

function showModifier(context, entry) {
  const modify = declaredType(context, entry).getProperty('modify');
  const [element, ...args] = callOf(context, modify).parameters;
  addType(context, entry, 'Modifier of', context.checker.getTypeOfSymbol(element));
  addArguments(context, entry, args);
}

function showComponent(context, entry) {
  const { checker } = context;
  const [signature] = checker.getTypeArguments(declaredType(context, entry).getBaseTypes()[0]);
  context.registerReflection(entry, signature.symbol);
  for (const part of signature.getProperties()) {
    const add = part.name === 'Element' ? addType : addMembers;
    const label = part.name === 'Args' ? 'Arguments' : part.name;
    const section = add(context, entry, label, checker.getTypeOfSymbol(part));
    section.comment = context.getComment(part, ReflectionKind.Property);
    if (label === 'Arguments') for (const each of section.children) each.name = `@${each.name}`;
  }
}

const SHOW = { helper: showHelper, modifier: showModifier, component: showComponent };

export function showInvokables(context) {
  for (const entry of entriesOf(context.project)) {
    const file = context.getSymbolFromReflection(entry).declarations[0].getSourceFile();
    const [, kind, templateName] = file.fileName.match(INVOKABLE) ?? [];
    if (!kind) continue;
    if (kind !== 'component') Object.assign(entry, { name: camelize(templateName), templateName });
    setMembers(context, entry, []);
    SHOW[kind](context, entry, file);
  }
}
