'use strict';

const RUNTIME = 'ember-concurrency/async-arrow-runtime';

/** The releases of ember-concurrency whose `buildTask` makes just what the one below does. */
const CHECKED = /^5\.2\./;

/**
 * A Babel plugin for production builds under Embroider. The service's tasks have no options, but
 * `buildTask` brings the code for all of them, 1 kB gzipped. This makes the same `Task` without it.
 * It needs modules that are not public, so any other release keeps its own `buildTask`.
 */
function plugin({ template }) {
  const buildTask = template.statements(
    `
    import { Task as PlainTask } from 'ember-concurrency/-private/task';
    import { EMBER_ENVIRONMENT as taskEnvironment } from 'ember-concurrency/-private/ember-environment';
    import TaskScheduler from 'ember-concurrency/-private/scheduler/ember-scheduler';
    import TaskPolicy from 'ember-concurrency/-private/external/scheduler/policies/unbounded-policy';

    const %%local%% = (define, options, name) => {
      const { context, generator } = define();
      return new PlainTask({
        context,
        name,
        env: taskEnvironment,
        generatorFactory: (args) => generator.apply(context, args),
        scheduler: new TaskScheduler(new TaskPolicy(), true),
        onStateCallback: (state, task) => task.setState(state),
      });
    };`,
    { sourceType: 'module' },
  );

  function replaceRuntime(program, { file }) {
    if (file.get('@babel/plugin-transform-modules-*') === 'amd') return;
    const { body } = program.node;
    const at = body.findIndex(({ source }) => source?.value === RUNTIME);
    if (at < 0) return;
    const [runtime] = body.splice(at, 1);
    const afterImports = body.findLastIndex(({ type }) => type === 'ImportDeclaration') + 1;
    body.splice(afterImports, 0, ...buildTask({ local: runtime.specifiers[0].local }));
  }

  return { name: 'ember-stereo-plain-tasks', visitor: { Program: { exit: replaceRuntime } } };
}

module.exports = Object.assign(plugin, { suits: (version) => CHECKED.test(version) });
