/** The job calls of the test z/OSMF. */
import { asText, recordsOf } from './zosmf-data-sets.ts';

const SYMBOL = 'x-ibm-jcl-symbol-';
/** Sets its job numbers apart from those of the reference host. */
const FIRST_NUMBER = 7001;
const FIRST_SPOOL_ID = 102;

export function jobService(host, zosmf, dataSets) {
  const documentOf = ({ jobid, jobname, correlator, retcode, isCancelled }) => {
    const isActive = zosmf.hold && !isCancelled;
    const ending = isCancelled ? 'CANCELED' : zosmf.retcode === undefined ? retcode : zosmf.retcode;
    return {
      jobid,
      jobname,
      type: 'JOB',
      status: isActive ? 'ACTIVE' : 'OUTPUT',
      retcode: isActive ? null : ending,
      'job-correlator': `J${jobid.slice(3)}SY1.....:${correlator ?? ''}`,
    };
  };
  const withJob = (answer) => (request) => {
    const [jobname, jobid, , id] = request.path.split('/').slice(4);
    const job = zosmf.jobs.find((each) => each.jobid === jobid && each.jobname === jobname);
    return job
      ? [200, answer(job, request, id)]
      : [400, { message: `No job found for reference: '${jobname}(${jobid})'` }];
  };

  return {
    submit({ headers, body }) {
      const member = headers['content-type'] === 'application/json' && JSON.parse(body).file.slice(3, -1);
      const content = member ? host.readDataSet(member) : body;
      if (!content) return [400, { message: `Submit input data set not found: ${member}` }];
      const jcl = Buffer.from(content)
        .toString(member ? 'latin1' : 'utf8')
        .replace(/^(.{80}).+/gm, '$1');
      const given = Object.entries(headers).filter(([name]) => name.startsWith(SYMBOL));
      const symbols = Object.fromEntries(
        given.map(([name, value]) => [name.slice(SYMBOL.length).toUpperCase(), value]),
      );
      const { jobName: jobname, retcode, spool } = host.submit(jcl, symbols);
      dataSets.catalogue(jcl, symbols);
      const jobid = `JOB0${FIRST_NUMBER + zosmf.jobs.length}`;
      zosmf.jobs.push({ jobid, jobname, retcode, spool, jcl, correlator: headers['x-ibm-user-correlator'] });
      return [201, { jobid, jobname, status: 'INPUT', retcode: null }];
    },
    jobs({ query }) {
      const prefix = query.get('prefix') ?? '*';
      const named = ({ jobname }) =>
        prefix.endsWith('*') ? jobname.startsWith(prefix.slice(0, -1)) : jobname === prefix;
      return [200, zosmf.jobs.filter(named).map(documentOf)];
    },
    status: withJob(documentOf),
    jcl: withJob(({ jcl }) => jcl),
    cancel: withJob((job) => {
      job.isCancelled = true;
      return { jobid: job.jobid, jobname: job.jobname, status: 0 };
    }),
    spool: withJob(({ spool }) =>
      spool.map(({ stepName, ddName, recfm, lrecl, content }, index) => ({
        id: FIRST_SPOOL_ID + index,
        ddname: ddName,
        stepname: stepName,
        procstep: null,
        recfm,
        lrecl,
        'record-count': recordsOf(content).length,
      })),
    ),
    records: withJob(({ spool }, { query }, id) => {
      const { content, recfm } = spool[id - FIRST_SPOOL_ID];
      return asText(content, recfm, query.get('fileEncoding') ?? undefined);
    }),
  };
}
