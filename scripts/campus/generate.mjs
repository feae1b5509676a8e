// Writes the employee tables of an invented campus: node scripts/campus/generate.mjs FOLDER [EMPLOYEES]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder, size = '300'] = process.argv.slice(2);
if (folder === undefined || !/^\d+$/.test(size)) {
  console.error('Usage: node scripts/campus/generate.mjs FOLDER [EMPLOYEES]');
  process.exit(2);
}

const words = (text) => text.split(/\s+/);
const SURNAMES =
  words(`ABERNETH BALCOMBE CALDERA DUNMORE ESPARRO FENWICK GALLARD HOLLOWAY IBARRON JESSOP KOMURA LINDQUIST
  MARCHETT NAKASHI OKONDO PELLAM QUINTERO RADCLIFF SANDOVAR THISTLE UNDERHAY VANTERRE WEXLEY XIONG YARBOROUGH ZELLNER`);
const GIVEN_NAMES = words(
  'ADA BORIS CELIA DEV ELENA FARID GRETA HUGO IMANI JONAS KEIKO LUIS MIRA NOEL OPAL PRIYA ROSA SAMIR TESS',
);
const TITLES = words('1100 3205 3220 4722 4724 5116 7234 7274 7275 9603');
const ACCOUNTS = ['3 404918 19900 1', '3 404210 19900 1', '3 441020 21350 1', '3 660310 66100 1'];
const NO_END = '9999-12-31';

const tables = {
  PPPPER: [words('EMPLOYEE_ID EMP_NAME HOME_DEPT EMP_STATUS HIRE_DATE TAX_ALLOWANCES')],
  PPPAPP: [
    words('EMPLOYEE_ID APPT_NUM TITLE_CODE APPT_BEGIN_DATE APPT_END_DATE PAY_SCHEDULE RATE_CODE TIME_REPT_CODE'),
  ],
  PPPDIS: [words('EMPLOYEE_ID DIST_NUM FULL_ACCT_UNIT DIST_DOS PAY_BEGIN_DATE PAY_END_DATE DIST_PERCENT DIST_PAYRATE')],
  PPPDBL: [words('EMPLOYEE_ID GTN_NUMBER GTN_AMOUNT')],
  PPPPCM: [words('EMPLOYEE_ID YTD_TOTAL_GROSS YTD_OASDI_GROSS')],
};

// The people that plans name. A distribution is its DOS code, first day, last day and part of full time.
const PLAIN = {
  title: '7274',
  allowances: 1,
  deductions: {},
  distributions: [['REG', '2008-07-01', NO_END, '1.0000']],
};
const CASES = {
  222222013: { rate: 22, hourly: true },
  222222014: { rate: 18.75, hourly: true },
  222222024: { rate: 4200 },
  333333002: { rate: 5100, distributions: [['RE1', '2008-07-01', NO_END, '1.0000']] },
  333333003: { rate: 4400, distributions: [['REG', '2009-09-16', NO_END, '1.0000']] },
  333333004: { rate: 13000 },
  333333005: { rate: 3000, distributions: [['RE2', '2008-07-01', NO_END, '1.0000']] },
  333333031: { rate: 4800 },
  333333037: {
    rate: 5000,
    allowances: 2,
    deductions: { '030': '200.00', '040': '65.00' },
    distributions: [
      ['RE0', '2008-07-01', '2009-07-31', '1.0000'],
      ['REG', '2009-08-01', '2009-09-30', '1.0000'],
      ['REG', '2009-10-01', NO_END, '0.5000'],
      ['REG', '2009-12-01', NO_END, '0.5000'],
      ['RE4', '2009-10-01', '2009-11-30', '0.5000'],
    ],
  },
  333333082: { rate: 3900 },
  333333091: { rate: 6100 },
  444444001: { rate: 3600, distributions: [['REG', '2008-07-01', NO_END, '0.5000']] },
  444444002: { rate: 3800, distributions: [['REG', '2008-07-01', NO_END, '0.5000']] },
};

let seed = 1889;
function below(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}
const pick = (choices) => choices[below(choices.length)];

function add(id, details) {
  const {
    rate,
    hourly,
    title,
    allowances,
    deductions,
    distributions,
    account = ACCOUNTS[0],
  } = { ...PLAIN, ...details };
  const name = `${pick(SURNAMES)}, ${pick(GIVEN_NAMES)} ${pick(SURNAMES)[0]}`;
  tables.PPPPER.push([id, name, account.split(' ')[1], 'A', `${1990 + below(18)}-0${1 + below(9)}-01`, allowances]);
  tables.PPPAPP.push([id, 10, title, '2008-07-01', NO_END, 'MO', hourly ? 'H' : 'M', hourly ? 'P' : 'A']);
  for (const [index, row] of distributions.entries())
    tables.PPPDIS.push([id, 11 + index, account, ...row, rate.toFixed(2)]);
  for (const deduction of Object.entries(deductions)) tables.PPPDBL.push([id, ...deduction]);
  const januaryToAugust = (rate * 8 * (hourly ? 100 : 1)).toFixed(2);
  tables.PPPPCM.push([id, januaryToAugust, januaryToAugust]);
}

for (const [id, details] of Object.entries(CASES)) add(id, details);
for (let count = Object.keys(CASES).length; count < Number(size); count++) {
  add(500000000 + count, {
    rate: 2600 + below(7000),
    title: pick(TITLES),
    account: pick(ACCOUNTS),
    allowances: below(4),
    deductions: pick([{}, { '040': '65.00' }, { '030': '150.00' }, { '030': '400.00', '050': '88.40' }]),
    distributions: [['REG', '2008-07-01', NO_END, pick(['1.0000', '1.0000', '1.0000', '0.7500', '0.5000'])]],
  });
}

mkdirSync(folder, { recursive: true });
for (const [name, rows] of Object.entries(tables)) {
  writeFileSync(join(folder, `${name}.tsv`), rows.map((row) => `${row.join('\t')}\n`).join(''));
}
