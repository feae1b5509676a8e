/** All that the window may ask of the product. Types only, so that it brings no Node into the renderer. */

import type { ApprovalCalls } from './calls/approvals.ts';
import type { ArchiveCalls } from './calls/archive.ts';
import type { Download } from './calls/common.ts';
import type { ComparisonCalls } from './calls/comparisons.ts';
import type { EditorCalls } from './calls/editor.ts';
import type { EvidenceCalls } from './calls/evidence.ts';
import type { ExportCalls } from './calls/exports.ts';
import type { HistoryCalls } from './calls/history.ts';
import type { ImportCalls } from './calls/import.ts';
import type { MaskCalls } from './calls/masks.ts';
import type { PlanCalls } from './calls/plans.ts';
import type { ReviewCalls } from './calls/review.ts';
import type { RunCalls } from './calls/runs.ts';
import type { TargetCalls } from './calls/targets.ts';
import type { TerminalCalls } from './calls/terminal.ts';
import type { WorkspaceCalls } from './calls/workspace.ts';

export type * from '../compare/types.ts';
export type { Keystroke, Position, Screen, ScreenField, ScreenLayout } from '../drivers/driver.ts';
export type * from '../plans/import/preview.ts';
export type * from '../plans/outline.ts';
export type * from '../runs/run-state.ts';
export type * from './calls/addresses.ts';
export type * from './calls/approvals.ts';
export type * from './calls/archive.ts';
export type * from './calls/common.ts';
export type * from './calls/comparisons.ts';
export type * from './calls/editor.ts';
export type * from './calls/evidence.ts';
export type * from './calls/exports.ts';
export type * from './calls/history.ts';
export type * from './calls/masks.ts';
export type * from './calls/plans.ts';
export type * from './calls/review.ts';
export type * from './calls/runs.ts';
export type * from './calls/targets.ts';
export type * from './calls/terminal.ts';
export type * from './calls/workspace.ts';

/** Each call is `POST /api/<name>` with its input as JSON. The part before the slash names its files in calls/ and routes/. */
interface Calls
  extends WorkspaceCalls,
    PlanCalls,
    ImportCalls,
    RunCalls,
    EvidenceCalls,
    ArchiveCalls,
    ReviewCalls,
    ComparisonCalls,
    MaskCalls,
    HistoryCalls,
    TargetCalls,
    TerminalCalls,
    EditorCalls,
    ApprovalCalls,
    ExportCalls {}

export type CallName = keyof Calls;
export type Input<Name extends CallName> = Parameters<Calls[Name]>[0];
export type Output<Name extends CallName> = ReturnType<Calls[Name]>;
export type DownloadName = { [Name in CallName]: Output<Name> extends Download ? Name : never }[CallName];
