import type { Workspace } from '../../workspace.ts';
import type { Batch, Credentials, DriverSetting, Finding } from '../driver.ts';
import type { ZosmfSettings } from '../target-schema.ts';

export interface ZosmfContext extends DriverSetting {
  readonly workspace: Workspace;
  readonly hlq: string;
}

export function openZosmf(_settings: ZosmfSettings, _context: ZosmfContext): Promise<Batch> {
  throw new Error('z/OSMF is not built yet.');
}

export function checkZosmf(_settings: ZosmfSettings, _context: ZosmfContext, _signal: AbortSignal): Promise<Finding[]> {
  throw new Error('z/OSMF is not built yet.');
}

export function profileCredentials(_settings: ZosmfSettings, _workspace: Workspace): Promise<Partial<Credentials>> {
  throw new Error('z/OSMF is not built yet.');
}
