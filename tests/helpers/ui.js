import { findAll, getRootElement, triggerEvent } from '@ember/test-helpers';
import axe from 'axe-core';
import { drive, useScheme } from './runner';

export const labelled = (label) => `[aria-label="${label}"]`;

export const texts = (selector) =>
  findAll(selector).map((one) => one.textContent.replace(/\s+/g, ' ').trim());

export const pressKey = (target, key, more) => triggerEvent(target, 'keydown', { key, ...more });

export async function violationsIn(root) {
  const { violations } = await axe.run(root);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** The parts of `root` that show, and reach past its sides. */
export function overflowsIn(root) {
  const { left, right } = root.getBoundingClientRect();
  const overflows = (element) => {
    const box = element.getBoundingClientRect();
    return box.width > 1 && (box.left < left - 1 || box.right > right + 1);
  };
  return [...root.querySelectorAll('*')].filter(overflows).map(({ outerHTML }) => outerHTML);
}

/** Replaces a member of `navigator` for one test. */
export function setupNavigator(hooks) {
  const replaced = [];
  hooks.afterEach(() => replaced.splice(0).forEach((name) => delete navigator[name]));
  return (name, value) => {
    replaced.push(name);
    Object.defineProperty(navigator, name, { value, configurable: true });
  };
}

/** Gives the test a screen of some size, colour scheme, direction and text size. Chromium only. */
export function setupScreen(hooks) {
  let isChanged = false;
  async function useScreen({ width = 1100, height = 800, scheme = 'light', dir = '', text = '' }) {
    isChanged = true;
    await drive('viewport', width, height);
    await useScheme(scheme);
    document.documentElement.style.fontSize = text;
    getRootElement().dir = dir;
  }
  hooks.afterEach(async () => {
    if (isChanged) await useScreen({});
    isChanged = false;
  });
  return useScreen;
}
