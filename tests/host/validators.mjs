// `ETag` and `Last-Modified`, and the conditional requests that use them.

/** A host that makes each answer as it is asked, with adverts or of no known length, has none. */
export function validatorsOf({ validators, adverts, sized, modifiedAt }, size) {
  if (!(validators ?? (!adverts && sized !== false))) return {};
  return {
    ETag: `"${modifiedAt.toString(16)}-${size.toString(16)}"`,
    'Last-Modified': new Date(modifiedAt).toUTCString(),
  };
}

export function isUnchanged({ headers }, validators) {
  const known = headers['if-none-match'] ?? headers['if-modified-since'];
  return Object.values(validators).includes(known);
}

/** A range of another copy is of no use, so the whole file is sent in its place. */
export function wantsOtherCopy({ headers }, validators) {
  return 'if-range' in headers && !Object.values(validators).includes(headers['if-range']);
}
