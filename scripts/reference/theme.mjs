// Lays out a page: each entry and member is a heading, a line for its type, and its comment.
import { Comment } from 'typedoc';
import { MarkdownTheme, MarkdownThemeContext } from 'typedoc-plugin-markdown';
import { headedMembers, headingOf } from './headings.mjs';
import { isSection } from './reflections.mjs';

const paragraphs = (...parts) => parts.flat().filter(Boolean).join('\n\n');
const words = (...parts) => parts.filter(Boolean).join(' ');
const bullet = (text) => `- ${text.replace(/\n(?=.)/g, '\n  ')}`;
const heading = (marks, reflection) => `${marks} ${headingOf(reflection).replaceAll('_', '\\_')}`;

class CompactContext extends MarkdownThemeContext {
  pageText(page) {
    return paragraphs(
      this.comment(page),
      page.children.map((entry) => this.entry(entry)),
    );
  }

  entry(entry) {
    const headed = headedMembers(entry);
    const rest = entry.children?.filter((member) => !headed.includes(member)) ?? [];
    return paragraphs(
      heading('##', entry),
      entry.importLine && `\`${entry.importLine}\``,
      this.typeLine(entry),
      this.comment(entry),
      entry.alsoHas.length && `It has every member of ${this.alsoHas(entry)}.`,
      rest.some(isSection) ? rest.map((section) => this.section(section)) : this.list(rest),
      headed.map((member) => this.member(member)),
    );
  }

  member(member) {
    return paragraphs(
      heading('###', member),
      this.typeLine(member),
      this.comment(member),
      this.list(member.children),
    );
  }

  section(section) {
    const shared = section.alsoHas.length ? [`Any of ${this.alsoHas(section)}.`] : [];
    return paragraphs(
      this.labelled(`**${section.name}:**`, section),
      this.list(section.children, shared),
    );
  }

  alsoHas({ alsoHas }) {
    return alsoHas.map((type) => this.partials.someType(type)).join(' and ');
  }

  list(members = [], lastItems = []) {
    const items = members.map((member) =>
      this.labelled(`\`${member.name}${member.flags.isOptional ? '?' : ''}\`:`, member),
    );
    return [...items, ...lastItems].map(bullet).join('\n');
  }

  labelled(label, member) {
    return words(label, [this.type(member), this.comment(member)].filter(Boolean).join(' — '));
  }

  typeLine(member) {
    const { flags, getSignature, setSignature } = member;
    const notes = [
      flags.isStatic && 'static',
      flags.isOptional && 'optional',
      !flags.isOptional && flags.isReadonly && 'read-only',
      getSignature && (setSignature ? 'settable' : 'read-only'),
    ].filter(Boolean);
    const type = this.type(member);
    return type && `> ${words(type, notes.length && `(${notes.join(', ')})`)}`;
  }

  type(member) {
    const [call] = member.signatures ?? [];
    if (call) return this.partials.signatureTitle(call).replace(/^> (`static` )?/, '');
    const type = this.partials.someType(member.getSignature?.type ?? member.type);
    const parameters = member.typeParameters?.map(({ name }) => name).join(', ');
    return parameters ? `\`${member.name}<${parameters}>\` = ${type}` : type;
  }

  comment(member) {
    const comment = member.comment ?? member.getAllSignatures()[0]?.comment;
    return comment && Comment.combineDisplayParts(comment.summary).trim();
  }
}

export class CompactTheme extends MarkdownTheme {
  reflectionTemplate = (page) =>
    new CompactContext(this, page, this.application.options).pageText(page.model);
}
