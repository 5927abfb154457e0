import { chunked } from './property';

/** Bytes in which no stretch is like another. */
export function randomBytes(length, seed = 1) {
  let state = seed;
  return Uint8Array.from({ length }, () => (state = (state * 48_271) % 0x7fffffff) >> 8);
}

/**
 * A `fetch` that serves one file from memory. Its fields may be changed between requests:
 * `bytes`, `longestRange`, `hidesRange`, `hidesLength`, `hasRanges`, `headers`, `cutAfter`, `redirect` and `refuses`.
 * With `trueSize`, an answer that would pass that offset breaks, and loses its last `loses` bytes as it may in a browser.
 */
export function stubHost(fields) {
  const host = { longestRange: Infinity, hasRanges: true, chunks: [5000], requests: [], ...fields };

  function bodyOf(bytes, signal, cutAfter = Infinity) {
    const chunks = chunked(bytes.subarray(0, cutAfter), host.chunks);
    const pull = (controller) => {
      if (signal.aborted) controller.error(signal.reason);
      else if (chunks.length) controller.enqueue(chunks.shift());
      else if (cutAfter < bytes.length) controller.error(new TypeError('network error'));
      else controller.close();
    };
    return new ReadableStream({ pull }, { highWaterMark: 0 });
  }

  host.send = async (url, { headers = {}, signal }) => {
    host.requests.push({ url, headers });
    if (host.refuses?.(url)) return new Response(null, { status: 403 });
    const { bytes, redirect } = host;
    const [range, first = 0, last] = (host.hasRanges && /(\d+)-(\d*)/.exec(headers.Range)) || [];
    const from = Number(first);
    if (from >= bytes.length) return new Response(null, { status: 416 });
    const asked = last ? Number(last) + 1 : Infinity;
    const to = Math.min(bytes.length, asked, range ? from + host.longestRange : Infinity);
    const cutAfter =
      to > host.trueSize ? Math.max(0, host.trueSize - from - host.loses) : host.cutAfter;
    const response = new Response(bodyOf(bytes.subarray(from, to), signal, cutAfter), {
      status: range ? 206 : 200,
      headers: {
        ...(!host.hidesLength && { 'Content-Length': to - from }),
        ...(range &&
          !host.hidesRange && { 'Content-Range': `bytes ${from}-${to - 1}/${bytes.length}` }),
        ...host.headers,
      },
    });
    return Object.defineProperties(response, {
      redirected: { value: !!redirect && url !== redirect },
      url: { value: redirect ?? url },
    });
  };
  return host;
}
