/** The gapless figures in Apple's `iTunSMPB` tag, in samples. */
export interface ItunesTrim {
  delay: number;
  padding: number;
  length: number;
}

export function readItunesTrim(bytes: Uint8Array): ItunesTrim | undefined {
  // Dropping the zeros makes UTF-16 read as ASCII.
  const text = String.fromCharCode(...bytes.subarray(0, 256).filter(Boolean));
  const figures = /iTunSMPB.*?[\da-f]{8} ([\da-f]{8}) ([\da-f]{8}) ([\da-f]{8,16})/is.exec(text);
  const [delay = 0, padding = 0, length] = figures?.slice(1).map((hex) => parseInt(hex, 16)) ?? [];
  return length ? { delay, padding, length } : undefined;
}
