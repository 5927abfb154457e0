// Station lists are often malformed, so an XML parser would refuse them. This reads only their
// tags, in one pass.

export interface XmlTag {
  /** In lower case, with no namespace prefix. A closing tag's begins with `/`. */
  name: string;
  attributes: string;
  text: string;
}

export const XML_ENTITIES: Record<string, string> = {
  amp: '&',
  apos: "'",
  gt: '>',
  lt: '<',
  quot: '"',
};

/**
 * In turn: a comment, CDATA, a declaration or instruction, a tag, text. Anything left open runs to
 * the end of the input, so that nothing is scanned twice.
 */
const TOKEN =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[([^]*?)(?:\]\]>|$)|<[!?](?:"[^"]*"?|'[^']*'?|[^"'<>]+)*|<(\/?)([\w.:-]+)((?:=\s*"[^"]*"?|=\s*'[^']*'?|[^<>=]+|=)*)>?|([^<]+)/gi;

/** A bare `&`, as hand-written lists have in their URLs, stays as it is. */
function unescape(text: string): string {
  return text.replace(
    /&(?:#(\d{1,7}|x[\da-f]{1,6})|(amp|apos|gt|lt|quot));/gi,
    (whole, code?: string, name?: string) => {
      if (name) return XML_ENTITIES[name.toLowerCase()]!;
      const point = Number(`0${code}`);
      return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
    },
  );
}

export function* xmlTags(xml: string): Generator<XmlTag, undefined> {
  let tag: XmlTag | undefined;
  for (const [, literal, slash, name, attributes = '', text] of xml.matchAll(TOKEN)) {
    if (name) {
      if (tag) yield tag;
      tag = { name: slash + name.slice(name.indexOf(':') + 1).toLowerCase(), attributes, text: '' };
    } else if (tag) {
      tag.text += literal ?? unescape(text ?? '');
    }
  }
  if (tag) yield tag;
}

export function attribute({ attributes }: XmlTag, name: string): string | undefined {
  const pairs = attributes.matchAll(/([^\s=]+)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|(\S*)))?/g);
  for (const [, key, double, single, bare] of pairs) {
    // Without quotes, the slash that closes the tag would be taken for part of the value.
    if (key!.toLowerCase() === name)
      return unescape(double ?? single ?? bare?.replace(/\/$/, '') ?? '');
  }
  return undefined;
}
