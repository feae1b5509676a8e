import type { NoInput } from './common.ts';

export interface WorkspaceInfo {
  readonly name: string;
  readonly folder: string;
}

export interface OpenWorkspace extends WorkspaceInfo {
  /** Whether the window may run its commands. */
  readonly trusted: boolean;
}

export interface WorkspaceState {
  /** Absent until the user has chosen one. */
  readonly open?: OpenWorkspace;
  /** The latest first. */
  readonly recent: readonly (WorkspaceInfo & { readonly missing: boolean })[];
  readonly sampleFolder: string;
  /** Whether `workspace/browse` can show the system's folder dialog. */
  readonly canBrowse: boolean;
}

export interface Opening {
  readonly folder: string;
  /** False when the folder is no workspace and was not to be made one. */
  readonly opened: boolean;
}

export interface WorkspaceCalls {
  'workspace/describe': (input: NoInput) => WorkspaceState;
  /** No folder comes back when the dialog was cancelled. */
  'workspace/browse': (input: NoInput) => { readonly folder?: string };
  /** A workspace that is created gets the shipped plans, unless it is to be `empty`. */
  'workspace/open': (input: { folder: string; create?: boolean; empty?: boolean }) => Opening;
  'workspace/open-sample': (input: NoInput) => Opening;
  'workspace/forget': (input: { folder: string }) => WorkspaceState;
  /** Names the folder that the user saw, in case another tab has opened another since. */
  'workspace/trust': (input: { folder: string; trusted: boolean }) => WorkspaceState;
}
