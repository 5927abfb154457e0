// The checker forgets the public names of a few types. This puts a link where it wrote them out.
import { ReflectionKind } from 'typedoc';
import { entryNamed, linkTo } from './reflections.mjs';

/** Replaces the member's type, or its first argument if it has any, as `Partial<…>` does. */
function relink(member, entry) {
  const { type } = member;
  if (type.typeArguments) type.typeArguments[0] = linkTo(entry);
  else member.type = linkTo(entry);
}

export function restoreLinks(context) {
  const { project } = context;
  const [sound, events, words] = ['Sound', 'SoundEvents', 'Words'].map((name) =>
    entryNamed(project, name),
  );
  for (const member of project.getReflectionsByKind(ReflectionKind.Property))
    if (/^@?words$/.test(member.name)) relink(member, words);
  for (const name of ['on', 'one', 'off']) relink(sound.getChildByName([name]), events);
}
