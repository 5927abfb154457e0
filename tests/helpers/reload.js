import { destroy } from '@ember/destroyable';
import { getContext, settled } from '@ember/test-helpers';

/** Leaves the page, and gives the service of the next visit. */
export async function reload(stereo) {
  await settled();
  dispatchEvent(new Event('pagehide'));
  destroy(stereo);
  await settled();
  const again = getContext().owner.factoryFor('service:stereo').create();
  await again.restored;
  return again;
}
