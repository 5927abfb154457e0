// Says what has a heading. The theme writes the headings, and the router makes their anchors.
import { Comment } from 'typedoc';
import { isSection } from './reflections.mjs';

/** Their members are too many and too slight for a heading each. */
const LISTED = ['Words', 'TaskEvents'];

/** A page's comment begins with its title. */
export const titleOf = (page) =>
  Comment.combineDisplayParts(page.comment.summary).match(/# (.*)/)[1];

export const headingOf = (reflection) => reflection.templateName ?? reflection.name;

export const headedMembers = (entry) =>
  LISTED.includes(entry.name) ? [] : (entry.children ?? []).filter((each) => !isSection(each));
