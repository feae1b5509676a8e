import { describe, expect, it } from 'vitest';
import { loadPlan } from '../../core/plans/load.ts';
import { scratch } from '../support/scratch.ts';

const TOP = 'format: 1\ntitle: T\n';
const load = (text, files = {}) => loadPlan(scratch({ 'P/plan.yaml': text, ...files }), 'P');
const step = (...lines) => `${TOP}steps:\n  - id: A\n${lines.map((line) => `    ${line}\n`).join('')}`;
const output = (line) => step('command: [x]', 'outputs:', '  OUT:', '    file: a', `    ${line}`);

describe('a plan', () => {
  it('keeps codes as typed', () => {
    const plan = load(step('screen:', '  - type: { Code: 0410, Rate: 12.50, Flag: NO, Blank: }'));
    expect(plan.steps[0].work.actions[0].type).toEqual({ Code: '0410', Rate: '12.50', Flag: 'NO', Blank: '' });
  });

  it('shares steps and files through a library, and can replace one of its files', () => {
    const plan = load(`${TOP}libraries: common\nsteps:\n  - include: load.yaml\n`, {
      'common/load.yaml': 'format: 1\nsteps:\n  - { id: LOAD, job: LOAD, inputs: data/EDB }\n',
      'common/jcl/LOAD.jcl': '',
      'common/data/EDB/ONE.tsv': '',
      'common/data/EDB/TWO.tsv': '',
      'common/data/EDB/.DS_Store': '',
      'P/data/EDB/TWO.tsv': '',
    });
    expect(plan.steps[0].inputs.map(({ path }) => path)).toEqual(['common/data/EDB/ONE.tsv', 'P/data/EDB/TWO.tsv']);
  });

  it.each([
    ['a byte-order mark', (text) => `\uFEFF${text}`],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ])('reads the same with %s', (_, save) => {
    const text = step('manual: |', '  Ask Muñoz.', '  Then sign.');
    expect(load(save(text)).steps).toEqual(load(text).steps);
  });

  it.each([
    ['an unknown key', step('comand: [x]'), /plan.yaml:5:5: unknown key "comand". Did you mean "command"/],
    ['an unknown output key', output('contians: X'), /:9:9: unknown key "contians". Did you mean "contains"/],
    ['no steps', `${TOP}steps: []\n`, /:3:1: .*no steps/],
    ['a missing list of steps', TOP, /no steps/],
    ['an empty file', '', /plan.yaml:1:1: /],
    ['a later format', step('manual: X').replace('1', '2'), /:1:1: .*upgrade/],
    ['a tab', `${TOP}steps:\n\t- id: A\n`, /:4:1: /],
    ['a repeated key', step('manual: X', 'manual: Y'), /:6:5: .*unique/],
    ['two kinds', step('command: [x]', 'manual: X'), /:6:5: "manual" cannot stand beside "command"/],
    ['no kind', step('title: X'), /:4:5: .*needs one of job/],
    ['a command in one string', step('command: ls -l'), /:5:5: .*no shell/],
    ['ids that differ by case', `${step('manual: X')}  - { id: a, manual: X }\n`, /:6:7: there is already a step a/],
    ['an id with a path in it', step('manual: X').replace('id: A', 'id: ../A'), /:4:5: .*file name/],
    ['a device name', step('manual: X').replace('id: A', 'id: NUL'), /Windows/],
    ['a timeout with no unit', step('command: [x]', 'timeout: 30'), /:6:5: .*30s/],
    ['missing JCL', step('job: NONE'), /:5:5: there is no jcl\/NONE.jcl/],
    ['an input outside the plan', step('command: [x]', 'inputs: ../Q/a'), /:6:5: .*stays inside/],
    ['a broken mask', output('mask: "("'), /:9:9: /],
    ['a check that cannot fail', output('contains: ""'), /:9:9: .*is empty/],
    ['a count with nothing to equal', output('checks: [{ count: X }]'), /:9:20: .*equals/],
    ['an amount split by its comma', output('contains: [NET 1,262.00]'), /:9:20: .*quotes/],
    ['a colon in a list', output('contains: [Dist No: 15]'), /:9:\d+: .*quotes/],
    [
      'a check on no output',
      output('checks: [{ count: X, equals: { output: OTU, count: X } }]'),
      /Did you mean "A\/OUT"/,
    ],
  ])('with %s is refused at the place', (_, text, message) => {
    expect(() => load(text)).toThrow(message);
  });

  it('cannot include itself', () => {
    const loop = 'format: 1\nsteps:\n  - include: loop.yaml\n';
    expect(() => load(`${TOP}steps:\n  - include: loop.yaml\n`, { 'P/loop.yaml': loop })).toThrow(
      /loop.yaml:3:5: .*itself/,
    );
  });
});
