// One byte range, as RFC 9110 has it in section 14.1.
const RANGE = /^bytes=(?:(\d+)-(\d+)?|-(\d+))$/;

export function isWellFormed(header) {
  const [match, first, last] = RANGE.exec(header) ?? [];
  return !!match && (last === undefined || Number(first) <= Number(last));
}

/** The offsets `[first, end]` that a well-formed header asks for, unless none is in the file. */
export function offsetsOf(header, size) {
  const [, from, last, suffix] = RANGE.exec(header);
  const first = suffix ? Math.max(0, size - Number(suffix)) : Number(from);
  const end = last ? Math.min(size, Number(last) + 1) : size;
  return first < end ? [first, end] : undefined;
}
