/** Sends a job once, and finds one whose number never came back. */
import { ZosmfRestClient } from '@zowe/core-for-zowe-sdk';
import { GetJobs, JobsConstants } from '@zowe/zos-jobs-for-zowe-sdk';
import { z } from 'zod';
import { UserError } from '../../errors.ts';
import { type JobIdentity, type JobRequest, Unsure } from '../driver.ts';
import { type Client, pause } from './client.ts';
import { RequestFailure } from './failure.ts';
import { tagCard, taggedJob } from './jcl.ts';

/** A job may take a moment to be listed. */
const FURTHER_LOOKS = 2;
const SYMBOL_NAME = /^[A-Z#$][A-Z0-9#$]{0,7}$/;
const SYMBOL_VALUE = /^(?! )[ -~]{0,255}(?<! )$/;

export const jobSchema = z.object({
  jobid: z.string().min(1),
  jobname: z.string().min(1),
  status: z.string().nullish(),
  retcode: z.string().nullish(),
  'job-correlator': z.string().nullish(),
});

type Job = z.output<typeof jobSchema>;

const identityOf = ({ jobid, jobname }: Job): JobIdentity => ({ jobId: jobid, jobName: jobname });

/** A member cannot be given a comment card, so its tag travels as JES2's user correlator. */
const correlatorOf = (tag: string): string => `G${tag.toUpperCase()}`.slice(0, 32);

function symbolHeaders(symbols: JobRequest['symbols']): Record<string, string> {
  const headers = Object.entries(symbols).map(([name, value]) => {
    if (!SYMBOL_NAME.test(name))
      throw new UserError(`z/OSMF cannot take a symbol named ${name}. Use 1 to 8 capitals and digits.`);
    if (!SYMBOL_VALUE.test(value))
      throw new UserError(
        `z/OSMF cannot take the value of ${name}. Use up to 255 ASCII characters, with no blank at either end.`,
      );
    return [`X-IBM-JCL-Symbol-${name}`, value];
  });
  return Object.fromEntries(headers);
}

function messageFor({ source, tag }: JobRequest, codePage: string | undefined): [Record<string, string>, unknown] {
  if ('member' in source)
    return [
      { 'Content-Type': 'application/json', 'X-IBM-User-Correlator': correlatorOf(tag) },
      { file: `//'${source.member}'` },
    ];
  const headers = {
    'Content-Type': 'text/plain; charset=utf8',
    'X-IBM-Intrdr-Mode': 'TEXT',
    'X-IBM-Intrdr-Lrecl': '80',
    'X-IBM-Intrdr-Recfm': 'F',
    ...(codePage && { 'X-IBM-Intrdr-File-Encoding': codePage }),
  };
  return [headers, taggedJob(source.jcl, tag).text];
}

async function findTagged(client: Client, { source, tag }: JobRequest, signal: AbortSignal): Promise<Job | undefined> {
  const list = (query: string): Promise<Job[]> =>
    client.retrying(
      'look for the job',
      async (session) =>
        z
          .array(jobSchema)
          .parse(await ZosmfRestClient.getExpectJSON(session, `${JobsConstants.RESOURCE}?owner=*&${query}`)),
      signal,
    );
  if ('member' in source) {
    const correlator = correlatorOf(tag);
    const jobs = await list(`user-correlator=${correlator}`);
    return jobs.find((job) => job['job-correlator']?.trimEnd().endsWith(`:${correlator}`));
  }
  const jobs = await list(`prefix=${encodeURIComponent(taggedJob(source.jcl, tag).name.replace(/&.*/, '*'))}`);
  for (const job of jobs.toSorted((a, b) => b.jobid.localeCompare(a.jobid))) {
    const jcl = await client
      .retrying(`read the JCL of ${job.jobid}`, (session) => GetJobs.getJcl(session, job.jobname, job.jobid), signal)
      .catch((error: unknown) => {
        // Someone else's job, or one just purged.
        if (error instanceof RequestFailure && error.outcome === 'refused' && error.status !== 401) return '';
        throw error;
      });
    if (jcl.split('\n').some((card) => card.trimEnd() === tagCard(tag))) return job;
  }
  return undefined;
}

/** Finds the job that carries the request's tag. `why` says how its number was lost. */
export async function recover(
  client: Client,
  request: JobRequest,
  why: string,
  signal: AbortSignal,
): Promise<JobIdentity> {
  let outcome = 'No such job is listed.';
  try {
    for (const wait of [0, ...client.pace.retries.slice(0, FURTHER_LOOKS)]) {
      await pause(wait, signal);
      const job = await findTagged(client, request, signal);
      if (!job) continue;
      request.onSubmitted({ ...identityOf(job), recovered: true });
      return identityOf(job);
    }
  } catch (error) {
    if (!(error instanceof RequestFailure) && !signal.aborted) throw error;
    outcome = error instanceof RequestFailure ? error.message : 'The search for it was cut short.';
  }
  const mark = 'member' in request.source ? `the correlator ${correlatorOf(request.tag)}` : `"${tagCard(request.tag)}"`;
  throw new Unsure(
    `${why} ${outcome} It is unsure whether the job ran, and it was not sent again. Resume the run to look again, or look on the host for a job with ${mark} before you start another run.`,
  );
}

/** `signal` does not cut the submit or the search: a job whose number is never learnt could not be cancelled. */
export async function submit(
  client: Client,
  request: JobRequest,
  codePage: string | undefined,
  signal: AbortSignal,
): Promise<JobIdentity> {
  const [own, body] = messageFor(request, codePage);
  const headers = { ...own, ...symbolHeaders(request.symbols) };
  signal.throwIfAborted();
  const bound = (): AbortSignal => AbortSignal.timeout(2 * client.pace.silence + 5000);
  const sending = bound();
  let job: Job;
  try {
    job = await client.once(
      'submit the job',
      async (session) =>
        jobSchema.parse(await ZosmfRestClient.putExpectJSON(session, JobsConstants.RESOURCE, [headers], body)),
      sending,
    );
  } catch (error) {
    if (error instanceof RequestFailure && error.outcome !== 'unknown')
      throw new UserError(`${error.message} No job was started.`);
    const why = error instanceof RequestFailure ? error.message : 'The reply to the submit never ended.';
    return recover(client, request, why, bound());
  }
  request.onSubmitted(identityOf(job));
  return identityOf(job);
}
