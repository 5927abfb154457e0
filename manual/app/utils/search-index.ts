import MiniSearch from 'minisearch';
import sections from '../data/sections.json';

/** The text under one heading, as `plugins/search-sections.mjs` writes it. */
export interface Section {
  url: string;
  page: string;
  anchor?: string;
  heading: string;
  text: string;
}

const MOST_RESULTS = 20;

const index = new MiniSearch({
  fields: ['heading', 'page', 'text'],
  // The default would keep the brackets of `<StereoBar>`.
  tokenize: (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [],
  searchOptions: { boost: { heading: 4 }, combineWith: 'AND', prefix: true, fuzzy: 0.15 },
});
index.addAll(sections.map((section, id) => ({ ...section, id })));

export function search(query: string): Section[] {
  return index
    .search(query)
    .slice(0, MOST_RESULTS)
    .flatMap(({ id }) => sections[id] ?? []);
}
