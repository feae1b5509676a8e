import { UserError } from '../errors.ts';
import type { Driver } from './driver.ts';
import { openReference } from './reference/driver.ts';

export interface DriverSetting {
  readonly plan: string;
  readonly clock: string;
  /** Belongs to this run alone. */
  readonly stateFolder: string;
}

export interface Target {
  readonly name: string;
  /** Whether all of its state lives in the run's folder, so that a step can be undone. */
  readonly canGoBack: boolean;
  open(setting: DriverSetting): Promise<Driver>;
}

const REFERENCE: Target = { name: 'reference', canGoBack: true, open: openReference };

export function findTarget(name: string = REFERENCE.name): Target {
  if (name === REFERENCE.name) return REFERENCE;
  throw new UserError(`There is no target ${name}. The only target is ${REFERENCE.name}.`);
}
