import { type Context, Hono } from 'hono';
import { describeError, UserError } from '../errors.ts';
import type { Workspace } from '../workspace.ts';
import type { CallName, Download, Refusal } from './contract.ts';
import { Desk } from './desk.ts';
import { pageHeaders, servePage } from './page.ts';
import type { Route, Routes } from './route.ts';
import { approvalRoutes } from './routes/approvals.ts';
import { archiveRoutes } from './routes/archive.ts';
import { comparisonRoutes } from './routes/comparisons.ts';
import { editorRoutes } from './routes/editor.ts';
import { evidenceRoutes } from './routes/evidence.ts';
import { exportRoutes } from './routes/exports.ts';
import { fileRoutes } from './routes/files.ts';
import { historyRoutes } from './routes/history.ts';
import { importRoutes } from './routes/import.ts';
import { maskRoutes } from './routes/masks.ts';
import { planRoutes } from './routes/plans.ts';
import { reviewRoutes } from './routes/review.ts';
import { runRoutes } from './routes/runs.ts';
import { targetRoutes } from './routes/targets.ts';
import { terminalRoutes } from './routes/terminal.ts';
import { type FolderDialog, workspaceRoutes } from './routes/workspace.ts';
import type { Session } from './session.ts';

const SESSION_ROUTES = {
  ...approvalRoutes,
  ...archiveRoutes,
  ...evidenceRoutes,
  ...reviewRoutes,
  ...comparisonRoutes,
  ...exportRoutes,
  ...fileRoutes,
  ...maskRoutes,
  ...historyRoutes,
  ...terminalRoutes,
  ...editorRoutes,
  ...planRoutes,
  ...importRoutes,
  ...runRoutes,
  ...targetRoutes,
};

/** The other calls can also work on uploaded files alone. */
const NEEDS_WORKSPACE = /^(approvals|archive|review|editor|history|import|plans|runs|targets|terminal)\//;

export interface Handler {
  fetch(request: Request): Promise<Response>;
  open(workspace: Workspace): Promise<void>;
  /** Stops the work in hand. A run that was under way is left `waiting`. */
  close(): Promise<void>;
}

function isDownload(output: object): output is Download {
  return 'content' in output && output.content instanceof Blob;
}

async function answer(route: Route<CallName>, context: Context, session: Session): Promise<Response> {
  const input = route.input.safeParse(await context.req.json().catch(() => undefined));
  if (!input.success) {
    const faults = input.error.issues.map(({ path, message }) => `${path.join('.') || 'body'}: ${message}`);
    throw new UserError(`The request is not valid. ${faults.join('; ')}`);
  }
  const output = await route.answer(input.data, session);
  if (!isDownload(output)) return Response.json(output);
  const disposition = `attachment; filename*=UTF-8''${encodeURIComponent(output.fileName)}`;
  return new Response(output.content, { headers: { 'Content-Disposition': disposition } });
}

/** The window's page and its calls. It trusts its caller: whoever puts it on a socket must guard it. */
export function createHandler(workspace: Workspace | undefined, browse?: FolderDialog): Handler {
  const desk = new Desk(workspace);
  const routes: Routes = { ...SESSION_ROUTES, ...workspaceRoutes(desk, browse) };
  const app = new Hono().use(pageHeaders);
  for (const [name, route] of Object.entries<Route<CallName>>(routes)) {
    app.post(`/api/${name}`, (context) => {
      if (desk.workspace === undefined && NEEDS_WORKSPACE.test(name))
        throw new UserError('No workspace is open. Open one first.');
      return answer(route, context, desk.session);
    });
  }
  app.post('/api/upload', async (context) =>
    Response.json(await desk.session.uploads.receive(context.req.query('name') ?? '', context.req.raw.body)),
  );
  app.get('*', servePage);
  app.notFound((context) => context.json({ error: 'There is no such page or call.' } satisfies Refusal, 404));
  app.onError((error, context) => {
    if (process.env.GREENBAR_DEBUG) console.error(error);
    return context.json({ error: describeError(error) } satisfies Refusal, error instanceof UserError ? 400 : 500);
  });
  return {
    fetch: async (request) => app.fetch(request),
    open: (next) => desk.open(next),
    close: () => desk.session.close(),
  };
}
