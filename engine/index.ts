import { startHost } from './host/host.ts';
import { PPS } from './pps/application.ts';
import type { Host, HostOptions } from './types.ts';

export type * from './types.ts';

/** A terminal starts in the first of these. */
const APPLICATIONS = [PPS];

export function openHost(options: HostOptions): Promise<Host> {
  return startHost(options, APPLICATIONS);
}
