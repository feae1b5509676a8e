import type { NoInput } from './common.ts';

export interface WorkspaceInfo {
  readonly name: string;
  readonly folder: string;
}

export interface WorkspaceCalls {
  'workspace/describe': (input: NoInput) => WorkspaceInfo;
}
