import { helper } from '@ember/component/helper';

/** A value as JSON, or `''` for a falsy one. */
export function jsonStringify([value, isIndented]: [
  value?: unknown,
  isIndented?: boolean,
]): string {
  return value ? JSON.stringify(value, null, isIndented ? 2 : 0) : '';
}

export default helper(jsonStringify);
