import { startHost } from './host/host.ts';
import { IBIS } from './ibis/application.ts';
import { PPS } from './pps/application.ts';
import type { Host, HostOptions } from './types.ts';
import { UCBENS } from './ucbens/application.ts';

export type * from './types.ts';

/** A terminal starts in the first of these. */
const APPLICATIONS = [PPS, IBIS, UCBENS];

export function openHost(options: HostOptions): Promise<Host> {
  return startHost(options, APPLICATIONS);
}
