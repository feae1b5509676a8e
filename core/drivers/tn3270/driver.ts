import type { Workspace } from '../../workspace.ts';
import type { DriverSetting, Terminal } from '../driver.ts';
import type { Tn3270Settings } from '../target-schema.ts';

export function connectTn3270(
  _settings: Tn3270Settings,
  _context: DriverSetting & { readonly workspace: Workspace },
  _signal: AbortSignal,
): Promise<Terminal> {
  throw new Error('TN3270 is not built yet.');
}
