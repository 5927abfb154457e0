import { helper } from '@ember/component/helper';
import { waitForPromise } from '@ember/test-waiters';

interface Text {
  readonly isUnread: boolean;
  readonly load: () => void;
}

/** Reads a list whose sound has not loaded. Loading writes tracked state, so it follows the render. */
export default helper(([text]: [Text]): void => {
  if (text.isUnread) void waitForPromise(Promise.resolve().then(text.load));
});
