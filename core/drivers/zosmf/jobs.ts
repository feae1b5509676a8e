/** Follows a job that JES has accepted to its end. */
import { CancelJobs, GetJobs, JobsConstants } from '@zowe/zos-jobs-for-zowe-sdk';
import { z } from 'zod';
import { UserError } from '../../errors.ts';
import { type FinishedJob, type JobIdentity, type SpoolFile, Stopped, Unsure } from '../driver.ts';
import { type Client, pause } from './client.ts';
import { asLines, download } from './download.ts';
import { oddReply, RequestFailure, unsureIfLost } from './failure.ts';
import { jobSchema } from './submit.ts';

const FIRST_POLL = 50;
const CANCEL_BOUND = 15_000;

const spoolSchema = z.array(
  z.object({
    id: z.number(),
    ddname: z.string(),
    stepname: z.string().nullish(),
    recfm: z.string().optional(),
    lrecl: z.number().optional(),
    'record-count': z.number().optional(),
  }),
);

const nameOf = ({ jobName, jobId }: JobIdentity): string => `${jobName}(${jobId})`;

async function cancel(client: Client, job: JobIdentity): Promise<UserError> {
  const outcome = await client
    .retrying(
      `cancel ${nameOf(job)}`,
      (session) => CancelJobs.cancelJob(session, job.jobName, job.jobId, '2.0'),
      AbortSignal.timeout(CANCEL_BOUND),
    )
    .catch(() => undefined);
  if (outcome?.status === '0') return new Stopped(`The run was stopped, and job ${nameOf(job)} was cancelled.`);
  return new Unsure(
    `The run was stopped, but job ${nameOf(job)} could not be cancelled. Resume the run to rejoin it, or cancel it on the host.`,
  );
}

async function retcodeOf(client: Client, job: JobIdentity, signal: AbortSignal): Promise<string | null> {
  for (let wait = FIRST_POLL; ; wait *= 2) {
    const { status, retcode } = await client.retrying(
      `ask after job ${nameOf(job)}`,
      async (session) => {
        const found = jobSchema.parse(await GetJobs.getStatus(session, job.jobName, job.jobId));
        if (found.jobid !== job.jobId) throw oddReply('it answered for another job');
        return found;
      },
      signal,
    );
    if (status === 'OUTPUT') return retcode ?? null;
    await pause(Math.min(wait, client.pace.longestPoll), signal);
  }
}

async function spoolOf(
  client: Client,
  job: JobIdentity,
  codePage: string | undefined,
  signal: AbortSignal,
): Promise<SpoolFile[]> {
  const files = await client.retrying(
    `list the spool of ${nameOf(job)}`,
    async (session) => spoolSchema.parse(await GetJobs.getSpoolFiles(session, job.jobName, job.jobId)),
    signal,
  );
  const folder = [JobsConstants.RESOURCE, ...[job.jobName, job.jobId].map(encodeURIComponent), 'files'].join('/');
  return files.map((file) => {
    const what = {
      name: `${file.ddname} of ${nameOf(job)}`,
      resource: `${folder}/${file.id}/records${codePage ? `?fileEncoding=${codePage}` : ''}`,
      reshape: asLines(file),
      hasRecords: Boolean(file['record-count']),
    };
    const save = (path: string): Promise<void> => download(client, what, path, signal).catch(unsureIfLost);
    return { stepName: file.stepname ?? '', ddName: file.ddname, save };
  });
}

export async function follow(
  client: Client,
  job: JobIdentity,
  codePage: string | undefined,
  signal: AbortSignal,
): Promise<FinishedJob> {
  let retcode: string | null;
  try {
    retcode = await retcodeOf(client, job, signal);
  } catch (error) {
    if (signal.reason instanceof Stopped) throw await cancel(client, job);
    if (signal.aborted)
      throw new UserError(
        `The step timed out while it waited for job ${nameOf(job)}, which was left on the host and may still run. If it needs longer, raise the step's timeout.`,
      );
    if (!(error instanceof RequestFailure)) throw error;
    throw new Unsure(`${error.message} It is unsure how the job ended. Resume the run to rejoin it.`);
  }
  return { retcode, spool: await spoolOf(client, job, codePage, signal).catch(unsureIfLost) };
}
