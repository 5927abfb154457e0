import { settled } from '@ember/test-helpers';
import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { module, test } from 'qunit';
import { setupFake, stereoService } from '../helpers';
import { mp4File, sparseFile } from '../helpers/chapter-files';
import { until } from '../helpers/ears';
import { stubHost } from '../helpers/stub-host';

const URL = '/good/60000/book.m4a';
const PICTURE = [0xff, 0xd8, 0xff, 7];

module('Unit | chapter pictures', function (hooks) {
  setupFake(hooks);

  test('slow pictures come after the titles, and go with their sound', async function (assert) {
    const parts = mp4File([{ start: 0, title: 'One', picture: PICTURE }], {
      tracks: ['titles', 'pictures'],
    });
    const host = stubHost({ bytes: await sparseFile(parts).read(0, 10_000) });
    const stereo = stereoService();
    const { sound } = await stereo.play(URL);
    const pictures = Promise.withResolvers();
    const restore = useEnvironment({
      async fetch(url, init) {
        if (host.requests.length) await pictures.promise;
        return host.send(url, init);
      },
    });
    await stereo.play(URL, { chapters: true });
    await until(() => sound.chapter);
    assert.propContains(sound.chapter, { title: 'One', image: undefined });

    pictures.resolve();
    await settled();
    const { image } = sound.chapter;
    assert.deepEqual([...new Uint8Array(await (await fetch(image)).arrayBuffer())], PICTURE);
    stereo.removeSound(URL);
    await assert.rejects(fetch(image));
    restore();
  });
});
