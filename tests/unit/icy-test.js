import { IcyReader } from 'ember-stereo/-private/formats/icy';
import { splitTitle } from 'ember-stereo/-private/formats/now-playing';
import { joinBytes } from 'ember-stereo/-private/formats/bytes';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { chunked, chunkSizes, holds, same } from '../helpers/property';

function block(bytes) {
  const padded = new Uint8Array(1 + Math.ceil(bytes.length / 16) * 16);
  padded.set([(padded.length - 1) / 16, ...bytes]);
  return padded;
}
const titled = (title) =>
  block(title === null ? [] : new TextEncoder().encode(`StreamTitle='${title}';StreamUrl='';`));

module('Unit | ICY and frames', function () {
  test('audio and titles come out whole and in order, wherever the chunks break', function (assert) {
    const title = fc.option(
      fc.string({ unit: 'grapheme', maxLength: 30 }).filter((text) => !/\0|';\w+='/.test(text)),
    );
    holds(
      assert,
      fc.integer({ min: 1, max: 300 }),
      fc.array(title),
      chunkSizes,
      (interval, titles, sizes) => {
        const audio = Uint8Array.from({ length: interval * titles.length }, (_, n) => n * 7);
        const stream = joinBytes(
          titles.flatMap((text, n) => [
            audio.subarray(n * interval, (n + 1) * interval),
            titled(text),
          ]),
        );
        const reader = new IcyReader(interval);
        const [heard, seen] = [[], []];
        for (const part of chunked(stream, sizes).flatMap((chunk) => reader.read(chunk))) {
          if (typeof part === 'string') seen.push([heard.length, part]);
          else heard.push(...part);
        }
        return (
          same(heard, [...audio]) &&
          same(
            seen,
            titles.flatMap((text, n) => (text === null ? [] : [[(n + 1) * interval, text]])),
          )
        );
      },
    );
  });

  test('a title may be Latin-1, and may hold quotes and semicolons', function (assert) {
    const latin1 = Uint8Array.from("StreamTitle='Sinéad - Don't; Stop';", (letter) =>
      letter.charCodeAt(0),
    );
    const [, title] = new IcyReader(1).read(joinBytes([Uint8Array.of(1), block(latin1)]));
    assert.deepEqual(splitTitle(title), { artist: 'Sinéad', title: "Don't; Stop" });
    assert.deepEqual(splitTitle('Jay-Z'), { artist: undefined, title: 'Jay-Z' });
    assert.strictEqual(splitTitle(' - '), undefined);
  });
});
