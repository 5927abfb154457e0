// Compiled decorators import this file. ember-auto-import does not see an import that Babel adds,
// so a classic build would leave the package out if they named it themselves.
export * from 'decorator-transforms/runtime';
