import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { greenbar } from './cli.ts';
import { scratch, writeFiles } from './scratch.ts';

export const node = (script) => [process.execPath, '-e', script];

/** A command step that writes `text` to its output OUT. */
export const printing = (id, text, output = {}, step = {}) => ({
  id,
  command: node(`require('fs').writeFileSync('${id}.txt', ${JSON.stringify(text)})`),
  outputs: { OUT: { file: `${id}.txt`, ...output } },
  ...step,
});

export const planText = (steps, top = {}) => stringify({ format: 1, title: 'A test plan', ...top, steps });

function workspaceIn(folder, plan) {
  const cli = (...args) => greenbar(folder, args);
  const carry = (...args) => {
    const result = cli(...args, '--json');
    const [run] = result.stdout ? result.json().runs : [];
    const step = (id) => run.steps.find((each) => each.id === id);
    return { ...result, run, step, statuses: run?.steps.map((each) => each.status) };
  };
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  return {
    folder,
    cli,
    read,
    run: (...args) => carry('run', plan, ...args),
    resume: (...args) => carry('resume', 'latest', ...args),
    write: (files) => writeFiles(folder, files),
    edit: (path, change) => writeFileSync(join(folder, path), change(read(path))),
  };
}

/** A workspace whose one plan, P, has these steps. */
export function workspaceWith(steps, files = {}, top = {}) {
  return workspaceIn(scratch({ 'testplans/P/plan.yaml': planText(steps, top), ...files }), 'P');
}

/** A workspace as `greenbar init` makes it. */
export function shippedWorkspace(plan) {
  const workspace = workspaceIn(scratch(), plan);
  workspace.cli('init');
  return workspace;
}
