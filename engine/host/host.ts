import { localDate, localTime } from '../kit/dates.ts';
import type { Host, HostOptions, JobResult } from '../types.ts';
import { type Application, DEFAULT_USER, type Environment } from './application.ts';
import { Catalog } from './catalog.ts';
import { Database } from './database.ts';
import { runJob } from './jes.ts';
import { readState, writeState } from './state.ts';
import { connectTerminal } from './terminal.ts';
import { UTILITIES } from './utilities/index.ts';

export async function startHost({ folder, now }: HostOptions, applications: readonly Application[]): Promise<Host> {
  const state = readState(folder);
  const tables = applications.flatMap((application) => application.tables);
  const db = await Database.open(folder, tables);
  const catalog = new Catalog(folder);
  const programs = new Map([UTILITIES, ...applications.map((each) => each.programs)].flatMap(Object.entries));
  const transactions = new Map(applications.flatMap((each) => Object.entries(each.transactions)));
  const environment = (user: string): Environment => ({
    db,
    user,
    today: state.businessDate ?? localDate(now()),
    time: localTime(now()),
  });
  return {
    submit(jcl, symbols): JobResult {
      const result = runJob({ db, catalog, state, programs, now }, jcl, symbols);
      db.save();
      writeState(folder, state);
      return result;
    },
    writeDataSet: (name, content) => catalog.write(name, content),
    readDataSet: (name) => catalog.read(name),
    deleteDataSet: (name) => catalog.delete(name),
    connect: (user = DEFAULT_USER) => connectTerminal(transactions, () => environment(user)),
    close: () => db.close(),
  };
}
