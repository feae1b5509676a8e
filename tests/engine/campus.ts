import { readdirSync, readFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { openHost } from '../../engine/index.ts';
import { scratch } from '../support/scratch.ts';

export const shipped = (path) => readFileSync(`testplans/${path}`, 'latin1');

export async function emptyHost(folder = scratch()) {
  const host = await openHost({ folder, now: () => new Date(2020, 0, 2, 3, 4, 5) });
  onTestFinished(() => host.close());
  const write = (name, text) => host.writeDataSet(`T.${name}`, Buffer.from(text, 'latin1'));
  const submit = (jcl) => {
    const { retcode, spool } = host.submit(jcl, { HLQ: 'T', RUNDATE: '20091112' });
    return { retcode, ...Object.fromEntries(spool.map((file) => [file.ddName, Buffer.from(file.content).toString()])) };
  };
  const sql = (text) =>
    submit(
      `//Q JOB\n//SQL EXEC PGM=IKJEFT01\n//SYSTSPRT DD SYSOUT=*\n//SYSPRINT DD SYSOUT=*\n//SYSTSIN DD *\n RUN PROGRAM(DSNTEP2)\n//SYSIN DD DATA,DLM=ZZ\n${text}\nZZ\n`,
    );
  return { host, folder, write, submit, sql };
}

export async function loadedCampus() {
  const campus = await emptyHost();
  for (const library of ['UDB2EDB', 'UDB2CTL', 'UDB2CDB']) {
    for (const file of readdirSync(`testplans/common/data/${library}`)) {
      campus.write(`${library}(${file.replace('.tsv', '')})`, shipped(`common/data/${library}/${file}`));
    }
  }
  for (const job of ['LOADEDDB', 'LOADCTL', 'LOADCDB']) campus.submit(shipped(`common/jcl/${job}.jcl`));
  const run = (job, cards = {}) => {
    for (const [member, text] of Object.entries(cards)) campus.write(`CARDLIB(${member})`, text);
    return campus.submit(shipped(`R1889/jcl/${job}.jcl`));
  };
  return { ...campus, run };
}

/** Types each text into the field after its label, presses a key and gives the screen's text. */
export function press(terminal, key, typed = {}) {
  const { lines, cursor } = terminal.screen();
  const entries = Object.entries<string>(typed).map(([label, text]) => {
    const row = lines.findIndex((line) => line.includes(` ${label}: `));
    return { row, column: lines[row].indexOf(` ${label}: `) + label.length + 3, text };
  });
  return terminal.press({ key, cursor, entries }).lines.join('\n');
}
