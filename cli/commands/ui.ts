import { type Command, InvalidArgumentError } from 'commander';
import { workspaceAtLaunch } from '../../core/choose-workspace.ts';

const HIGHEST_PORT = 65535;
const ANY_FREE_PORT = 0;

interface UiOptions {
  readonly workspace: string;
  readonly port?: number;
  readonly open: boolean;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`A port is a number from 0 to ${HIGHEST_PORT}.`);
}

async function openBrowser(url: string): Promise<void> {
  const sayHow = (): boolean => process.stderr.write('No browser could be started. Open the address yourself.\n');
  const { default: open } = await import('open');
  await open(url).then((opener) => opener.on('error', sayHow).on('exit', (code) => code && sayHow()), sayHow);
}

async function serve(command: Command): Promise<void> {
  const options = command.optsWithGlobals<UiOptions>();
  const isNamed = command.getOptionValueSourceWithGlobals('workspace') !== 'default';
  const workspace = workspaceAtLaunch(isNamed ? options.workspace : undefined);
  const [{ createHandler }, { serveOnLoopback }, { requireBuiltPage }] = await Promise.all([
    import('../../core/api/handler.ts'),
    import('../../core/api/loopback.ts'),
    import('../../core/api/page.ts'),
  ]);
  requireBuiltPage();
  const server = await serveOnLoopback(createHandler(workspace), options.port ?? ANY_FREE_PORT);
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  process.stdout.write(`${server.url}\n`);
  process.stderr.write('Greenbar is open at this address, on this machine only. Press Ctrl+C to close it.\n');
  if (options.open) await openBrowser(server.url);
  await stopped;
  await server.close();
}

export function register(program: Command): void {
  program
    .command('ui')
    .description('open the window in a browser')
    .option('--port <N>', 'the port on 127.0.0.1; a free one if left out', parsePort)
    .option('--no-open', 'only print the address')
    .action((_options, command: Command) => serve(command));
}
