import { devNull } from 'node:os';
import { rememberWorkspace } from '../settings.ts';
import type { Workspace } from '../workspace.ts';
import { Session } from './session.ts';

/** Nothing can be read or made below it, so a session without a workspace has only its uploads. */
const NO_WORKSPACE: Workspace = { folder: devNull };

/** Holds the one session that is open, and replaces it when the user opens another workspace. */
export class Desk {
  #session = new Session(NO_WORKSPACE);

  constructor(workspace: Workspace | undefined) {
    if (workspace === undefined) return;
    this.#session = new Session(workspace);
    rememberWorkspace(workspace);
  }

  get session(): Session {
    return this.#session;
  }

  get workspace(): Workspace | undefined {
    return this.#session.workspace === NO_WORKSPACE ? undefined : this.#session.workspace;
  }

  /** Stops the work of the workspace that was open, unless it is the same one. */
  async open(workspace: Workspace): Promise<void> {
    rememberWorkspace(workspace);
    if (workspace.folder === this.workspace?.folder) return;
    const old = this.#session;
    this.#session = new Session(workspace);
    await old.close();
  }
}
