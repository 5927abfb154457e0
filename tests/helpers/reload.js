import { destroy } from '@ember/destroyable';
import { getContext, settled } from '@ember/test-helpers';

/** Leaves the page, and gives the service of the next visit. */
export async function reload(stereo) {
  await settled();
  dispatchEvent(new Event('pagehide'));
  destroy(stereo);
  await settled();
  const again = stereo.constructor.create(getContext().owner.ownerInjection());
  await again.restored;
  return again;
}

/** Like `reload`, and whatever injects the service from now on gets the new one. The test destroys it. */
export async function reloadApp(stereo) {
  const again = await reload(stereo);
  const { owner } = getContext();
  owner.unregister('service:stereo');
  owner.register('service:stereo', again, { instantiate: false });
  return again;
}
