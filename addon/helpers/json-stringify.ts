import { helper } from '@ember/component/helper';

/** The `json-stringify` helper as a plain function, which takes its arguments as an array. */
export function jsonStringify([value, isIndented]: [
  value?: unknown,
  isIndented?: boolean,
]): string {
  return value ? JSON.stringify(value, null, isIndented ? 2 : 0) : '';
}

/** Its first argument as JSON, or `''` for a falsy one. A second argument of `true` indents it. */
export default helper(jsonStringify);
