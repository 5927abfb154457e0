/** Runs `action` while the object has this method in place of its own. */
export async function replacing(object, name, replacement, action) {
  const original = object[name];
  object[name] = function (...args) {
    return replacement(() => original.apply(this, args), this, ...args);
  };
  try {
    return await action();
  } finally {
    object[name] = original;
  }
}

/** Runs `action` while the page is not allowed this method. */
export function forbidding(object, name, action) {
  const refuse = () => {
    throw new DOMException('refused', 'SecurityError');
  };
  return replacing(object, name, refuse, action);
}
