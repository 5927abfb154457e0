// Shows a type that is made from others as the members that it ends up with.
import { declaredType, entryNamed, memberType, setMembers, setType } from './reflections.mjs';

const COMPOSED = ['DownloadOptions', 'SoundEvents', 'TaskEvents', 'Words'];

/** A Sound is what both APIs have, with the types and comments of `api: 5`. */
function flattenSound(context) {
  const sound = entryNamed(context.project, 'Sound');
  const lasting = declaredType(context, sound);
  const base = declaredType(context, entryNamed(context.project, 'BaseSound'));
  const members = lasting.getProperties().flatMap((member) => {
    const original = base.getProperty(member.name);
    if (!original) return [];
    return original.valueDeclaration === member.valueDeclaration ? member : original;
  });
  setMembers(context, sound, members);
  context.registerReflection(sound, lasting.symbol);
  // TypeDoc reads a getter as it was declared, with its class's type parameters unfilled.
  for (const member of sound.children.filter((each) => each.getSignature))
    setType(context, member.getSignature, memberType(context, member));
}

/** Lists the fields of each payload that is a plain object. */
function flattenPayloads(context, events) {
  for (const event of events.children) {
    const payload = memberType(context, event);
    const isComposed = ['intersection', 'reflection'].includes(event.type.type);
    if (isComposed && !context.checker.isArrayLikeType(payload))
      setMembers(context, event, payload.getProperties());
  }
}

/** Lists the arguments of each part that `<StereoControls>` yields. */
function flattenParts(context, controls) {
  for (const part of controls.children) {
    const { aliasSymbol, aliasTypeArguments } = memberType(context, part);
    if (!aliasSymbol?.name.includes('Part')) continue;
    const { type } = part;
    setMembers(context, part, aliasTypeArguments[0].getProperties());
    for (const argument of part.children ?? []) argument.name = `@${argument.name}`;
    part.type = Object.assign(type, { typeArguments: undefined });
  }
}

export function flatten(context) {
  const named = (name) => entryNamed(context.project, name);
  for (const entry of COMPOSED.map(named))
    setMembers(context, entry, declaredType(context, entry).getProperties());
  setType(context, named('FailureCode'), declaredType(context, named('FailureCode')));
  // Its comment says more than its chain of conditional types would.
  setMembers(context, named('HifiEvents'), []);
  flattenSound(context);
  flattenPayloads(context, named('SoundEvents'));
  flattenPayloads(context, named('ServiceEvents'));
  flattenParts(context, named('Controls'));
}
