/** What Apple's encoders say in a tag named `iTunSMPB`, in samples. */
export interface ItunesTrim {
  delay: number;
  padding: number;
  length: number;
}

/** Finds the tag's figures, which are hexadecimal, in its bytes of any encoding. */
export function readItunesTrim(bytes: Uint8Array): ItunesTrim | undefined {
  const text = String.fromCharCode(...bytes.subarray(0, 256).filter(Boolean));
  const figures = /iTunSMPB.*?[\da-f]{8} ([\da-f]{8}) ([\da-f]{8}) ([\da-f]{8,16})/is.exec(text);
  const [delay = 0, padding = 0, length] = figures?.slice(1).map((hex) => parseInt(hex, 16)) ?? [];
  return length ? { delay, padding, length } : undefined;
}
