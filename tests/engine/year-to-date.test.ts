import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emptyHost, shipped } from './campus.ts';

// The model counts cents and hundredths of an hour in plain integers, and reads the PAR by its copybook alone.
const OASDI_LIMIT = 10_680_000;
const LEAVE = { VAC: 'VACATION', SKL: 'SICK', PTO: 'PTO', CTO: 'COMP-TIME' };
const TREATIES = { PRIMARY: 'TREATY-GROSS', ALTERNATE: 'TREATY-ALT-GROSS', EMPLOYEE: 'TREATY-EMP-GROSS' };
const MONTHS = ['SEP', 'OCT'];

const rounded = (units, divisor) => Math.sign(units) * Math.floor((Math.abs(units) + divisor / 2) / divisor) + 0;
const share = (cents, basisPoints) => rounded(cents * basisPoints, 10_000);
const written = (units) => (units / 100).toFixed(2);

const line = fc.record({
  dos: fc.constantFrom('REG', 'OTS', 'SDF', ...Object.keys(LEAVE)),
  rate: fc.integer({ min: 800, max: 9000 }),
  hours: fc.integer({ min: -4000, max: 20_000 }).filter((hours) => hours !== 0),
});
const person = fc.record({
  opening: fc.oneof(fc.nat(OASDI_LIMIT), fc.integer({ min: OASDI_LIMIT - 900_000, max: OASDI_LIMIT })),
  vacation: fc.nat(30_000),
  savings: fc.nat(90_000),
  oldHealth: fc.option(fc.nat(200_000)),
  safeHarbor: fc.constantFrom('Y', 'N'),
  state: fc.nat(3),
  treaty: fc.constantFrom('NONE', ...Object.keys(TREATIES)),
  pay: fc.tuple(...MONTHS.map(() => fc.array(line, { maxLength: 4 }))),
});

function readPar(host, name) {
  const fields = [...shipped(`SR16916/copylib/${name}.cpy`).matchAll(/05 +(\S+) +PIC (S?).\((\d+)\)/g)];
  const records = Buffer.from(host.readDataSet(`T.${name}`))
    .toString()
    .trimEnd()
    .split('\n');
  host.deleteDataSet(`T.${name}`);
  return records.map((record) => {
    let end = 0;
    const entries = fields.map(([, field, signed, digits]) => {
      const start = end;
      end += Number(digits) + (signed ? '+99'.length : 0);
      return [field, signed ? Number(record.slice(start, end)) : record.slice(start, end)];
    });
    return Object.fromEntries(entries.slice(2).filter(([, value]) => value !== 0));
  });
}

function expectedPar({ id, year, deducted, ...status }, lines) {
  const add = (name, amount) => (year[name] = (year[name] ?? 0) + amount);
  for (const leave of ['VACATION', 'SICK', 'PTO']) year[`${leave}-LAST-STUB`] = year[`${leave}-HOURS`] ?? 0;
  let gross = 0;
  for (const { dos, rate, hours } of lines) {
    gross += rounded(rate * hours, 100);
    if (dos !== 'SDF') add('PAY-STATUS-HOURS', hours);
    if (dos === 'REG') add('REGULAR-HOURS', hours);
    if (dos in LEAVE) add(`${LEAVE[dos]}-HOURS`, -hours);
  }
  const oasdi = Math.min(gross, OASDI_LIMIT - year['OASDI-GROSS']);
  const taken: Record<string, number> = {
    '002': share(oasdi, 620),
    '009': share(gross, 145),
    '020': share(gross, 200),
  };
  const net = () => Object.values(taken).reduce((left, amount) => left - amount, gross);
  taken['030'] = status.savings <= net() ? status.savings : 0;
  const taxable = gross - taken['020'] - taken['030'];
  taken['001'] = share(Math.max(taxable, 0), 1500);
  taken['006'] = share(Math.max(taxable, 0), 400);

  add('OASDI-GROSS', oasdi);
  add('NONTAXABLE-GROSS', gross - taxable);
  const plan = status.safeHarbor === 'Y' ? 'SAFE-HARBOR-GROSS' : 'RETIREMENT-GROSS';
  for (const name of ['TOTAL-GROSS', 'MEDICARE-GROSS', plan, TREATIES[status.treaty]]) if (name) add(name, gross);
  for (const name of ['FWT-GROSS', 'SWT-GROSS']) add(name, taxable);
  if (status.state > 0) add(`OTHER-STATE-GROSS-${status.state}`, taxable);
  for (const [gtn, amount] of Object.entries(taken)) if (amount !== 0) deducted[gtn] = (deducted[gtn] ?? 0) + amount;

  const record = (fields) =>
    Object.fromEntries(Object.entries({ 'EMP-ID': id, ...fields }).filter(([, value]) => value));
  return {
    balances: record({ 'CURRENT-GROSS': gross, 'NET-PAY': net(), ...year }),
    deductions: Object.keys(deducted)
      .sort()
      .map((gtn) => record({ 'GTN-NUMBER': gtn, 'CURRENT-AMOUNT': taken[gtn], 'YTD-AMOUNT': deducted[gtn] })),
  };
}

async function campusOf(people) {
  const campus = await emptyHost();
  const load = (table, header, cells) => {
    const rows = people.filter(cells).map((each) => [each.id, ...cells(each)].join('\t'));
    campus.write(`UDB2EDB(${table})`, [`EMPLOYEE_ID ${header}`.replaceAll(' ', '\t'), ...rows].join('\n'));
  };
  load('PPPPER', 'EMP_NAME HOME_DEPT EMP_STATUS HIRE_DATE TAX_ALLOWANCES', () => ['DOE, J', 1, 'A', '2001-01-01', 0]);
  load('PPPPCM', 'YTD_TOTAL_GROSS YTD_OASDI_GROSS', ({ opening }) => [written(opening), written(opening)]);
  load('PPPEAR', 'VACATION_HOURS SICK_HOURS', ({ vacation }) => [written(vacation), 0]);
  load('PPPDBL', 'GTN_NUMBER GTN_AMOUNT', ({ savings }) => ['030', written(savings)]);
  load('PPPDBY', 'GTN_NUMBER YTD_AMOUNT', ({ oldHealth }) => oldHealth !== null && ['050', written(oldHealth)]);
  load('PPPYTS', 'SAFE_HARBOR OTHER_STATE TAX_TREATY', (each) => [each.safeHarbor, each.state, each.treaty]);
  campus.write('UDB2EDB(PPPPCR)', shipped('common/data/UDB2EDB/PPPPCR.tsv'));
  for (const [plan, tables] of Object.entries({ common: 'DOS GTN MSG PRM TCI', SR16916: 'DOS1 LVD' })) {
    for (const table of tables.split(' '))
      campus.write(`UDB2CTL(PPP${table})`, shipped(`${plan}/data/UDB2CTL/PPP${table}.tsv`));
  }
  for (const job of ['LOADEDDB', 'LOADCTL']) campus.submit(shipped(`common/jcl/${job}.jcl`));
  return campus;
}

test.each([1, 2, 3])('two computes leave the balances that plain arithmetic gives (seed %i)', async (seed) => {
  const people = fc.sample(person, { seed, numRuns: 150 }).map((each, index) => ({
    ...each,
    id: String(700000000 + index),
    year: { 'TOTAL-GROSS': each.opening, 'OASDI-GROSS': each.opening, 'VACATION-HOURS': each.vacation },
    deducted: each.oldHealth === null ? {} : { '050': each.oldHealth },
  }));
  const { host, write, submit } = await campusOf(people);
  for (const [month, name] of MONTHS.entries()) {
    const paid = people.filter(({ pay }) => pay[month].length > 0);
    const cards = paid.flatMap(({ id, pay }) =>
      pay[month].map(({ dos, rate, hours }) =>
        [
          id,
          'AP 093009    7274 3 404918 19900 1',
          dos,
          written(rate).padStart(10),
          written(hours).padStart(8),
          'H',
        ].join(' '),
      ),
    );
    write(`CARDLIB(PAY${name})`, cards.join('\n'));
    expect(submit(shipped(`SR16916/jcl/MO${name}09.jcl`)).retcode).toBe('CC 0000');
    const expected = paid.map((each) => expectedPar(each, each.pay[month]));
    expect(readPar(host, 'PARBAL')).toEqual(expected.map(({ balances }) => balances));
    expect(readPar(host, 'PARDED')).toEqual(expected.flatMap(({ deductions }) => deductions));
  }
});
