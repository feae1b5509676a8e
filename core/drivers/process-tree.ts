/** Ending a program together with all that it started. */
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { errorCode } from '../errors.ts';

/** Inherited by a program's descendants, so that one whose parent is gone can still be told from a stranger. */
export const TREE_VARIABLE = 'GREENBAR_PROCESS_TREE';
const MOST_SWEEPS = 20;

interface Process {
  readonly pid: number;
  readonly parent: number;
  readonly group: number;
  /** In clock ticks since the system started; Linux only. */
  readonly started?: number;
}

/** Empty where the process has ended, or is another user's. */
function procFile(pid: number, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'latin1');
  } catch {
    return '';
  }
}

function linuxProcess(pid: number): Process {
  const stat = procFile(pid, 'stat');
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return { pid, parent: Number(fields[1]), group: Number(fields[2]), started: Number(fields[19]) };
}

function processes(): Process[] {
  if (process.platform === 'linux') return readdirSync('/proc').map(Number).filter(Boolean).map(linuxProcess);
  const listing = spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid=', '-o', 'pgid='], { encoding: 'utf8' }).stdout;
  return [...(listing ?? '').matchAll(/(\d+) +(\d+) +(\d+)/g)].map(([, pid, parent, group]) => ({
    pid: Number(pid),
    parent: Number(parent),
    group: Number(group),
  }));
}

function send(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch (error) {
    if (errorCode(error) !== 'ESRCH' && errorCode(error) !== 'EPERM') throw error;
  }
}

/** Call it as soon as `root` is spawned, as a group's leader and with `tag` in TREE_VARIABLE. Gives what ends the tree. */
export function treeEnder(root: number, tag: string): () => void {
  if (process.platform === 'win32') return () => void spawnSync('taskkill', ['/pid', String(root), '/t', '/f']);
  const since = linuxProcess(root).started ?? Number.NaN;
  const isTagged = ({ pid, started }: Process): boolean =>
    started !== undefined && started >= since && procFile(pid, 'environ').includes(`${TREE_VARIABLE}=${tag}`);
  return () => {
    // All are frozen before any is killed: a frozen process starts no more, and its children still name it as parent.
    const found = new Set<number>();
    for (let sweep = 0, known = -1; found.size > known && sweep < MOST_SWEEPS; sweep++) {
      known = found.size;
      for (const each of processes()) {
        if (found.has(each.pid) || !(each.group === root || found.has(each.parent) || isTagged(each))) continue;
        found.add(each.pid);
        send(each.pid, 'SIGSTOP');
      }
    }
    for (const pid of [-root, ...found]) send(pid, 'SIGKILL');
  };
}
