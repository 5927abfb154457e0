import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { ROOT } from '../../scripts/lib/system.mjs';
import { accessibilityFaults, PHONE, startReader, URLS } from './reader.mjs';

const reader = await startReader();
after(reader.stop);

describe('Pages', () => {
  /** The ids and the links of each page. */
  const found = new Map();

  test('each Markdown file is one', () => {
    const docs = readdirSync(join(ROOT, 'docs'), { recursive: true })
      .filter((file) => file.endsWith('.md'))
      .map((file) => `/docs/${file.slice(0, -3)}`);
    assert.deepEqual(URLS.toSorted(), ['/', '/contributing', ...docs].toSorted());
  });

  for (const url of URLS)
    test(`${url} opens on a phone, with no error`, async (t) => {
      const { page, faults } = await reader.open(t, url, PHONE);
      await page.waitForNetworkIdle({ idleTime: 200 });
      const facts = await page.evaluate(() => {
        const all = (selector) => [...document.querySelectorAll(selector)];
        return {
          ids: all('[id]').map(({ id }) => id),
          links: all('a[href]').map(({ href }) => href),
          width: document.documentElement.scrollWidth,
          inSidebar: all('.sidebar [aria-current]').length,
          stillTemplates: all('main > pre')
            .map(({ textContent }) => textContent)
            .filter((code) => /^(<|\{\{)|<template>/.test(code)),
          blankExamples: all('.docfy-demo__example').filter((one) => !one.children.length).length,
          escapes: document.body.textContent.match(/\\\{\{.*/g),
        };
      });
      found.set(url, facts);
      assert.equal(facts.width, PHONE.width, 'it does not scroll sideways');
      assert.equal(facts.inSidebar, url === '/' ? 0 : 1, "the README's table lists it");
      assert.deepEqual(facts.stillTemplates, [], 'each template is live');
      assert.equal(facts.blankExamples, 0);
      assert.equal(facts.escapes, null);
      assert.deepEqual(await accessibilityFaults(page), []);
      assert.deepEqual(faults, []);
    });

  test('no link to a page, a heading or a file is dead', async () => {
    const isAlive = async ({ href, pathname, hash }) => {
      const page = found.get(pathname);
      if (!page) return !hash && (await fetch(href)).ok;
      return !hash || page.ids.includes(decodeURIComponent(hash.slice(1)));
    };
    const dead = [];
    for (const [url, { links }] of found)
      for (const link of links.filter((one) => one.startsWith(reader.origin)))
        if (!(await isAlive(new URL(link)))) dead.push(`${url} → ${link}`);
    assert.equal(found.size, URLS.length);
    assert.deepEqual(dead, []);
  });
});
