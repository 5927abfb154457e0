// TypeDoc's validation wants a comment on everything. This excuses what needs none of its own.
import { Comment, ReflectionKind } from 'typedoc';
import { entryNamed } from './reflections.mjs';

/** A field of a payload, or of a type that is written out in place, is told of by its owner. */
const isField = ({ parent }) =>
  parent.kindOf([ReflectionKind.TypeLiteral, ReflectionKind.Property]);

export function excuseComments({ project }) {
  const excused = [
    ...project.getReflectionsByKind(ReflectionKind.SetSignature),
    ...project.getReflectionsByKind(ReflectionKind.SomeMember).filter(isField),
    // A `Record` makes these, so they have no place for a comment.
    ...entryNamed(project, 'TaskEvents').children,
  ];
  for (const each of excused) each.comment ??= new Comment([{ kind: 'text', text: ' ' }]);
}
