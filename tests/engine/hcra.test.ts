import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emptyHost, shipped } from './campus.ts';

const SEED = 82649;
const LIMIT = 10_680_000;
const dollars = (cents) => `${Math.floor(cents / 100)}.${String(cents % 100).padStart(2, '0')}`;
const idOf = (index) => String(800000001 + index);
const linesOf = (text) => text.split('\n').slice(0, -1);
const claimRecord = (id, cents) => `${id}${'PAT'.padEnd(30)}${'SAMPLE'.padEnd(127)}A${dollars(cents).padStart(7)}`;
/** Half up, in whole numbers far below 2^53. */
const taxOn = (cents, basisPoints) => Math.floor((cents * basisPoints + 5000) / 10000);

async function campus() {
  const { write, submit, sql } = await emptyHost();
  const job = (name) => shipped(`SR82649/jcl/${name}.jcl`);
  for (const table of ['PPPDOS', 'PPPGTN', 'PPPMSG', 'PPPPRM', 'PPPTCI'])
    write(`UDB2CTL(${table})`, shipped(`common/data/UDB2CTL/${table}.tsv`));
  write('UDB2CTL(PPPMSG1)', shipped('SR82649/data/UDB2CTL/PPPMSG1.tsv'));
  submit(shipped('common/jcl/LOADCTL.jcl'));
  write('UDB2EDB(PPPPCR)', shipped('common/data/UDB2EDB/PPPPCR.tsv'));
  write('UDB2EDB(PPPPCR1)', shipped('SR82649/data/UDB2EDB/PPPPCR1.tsv'));
  const hire = (people) => {
    const table = (name, header, cells) => {
      const rows = people.map((person, index) => [idOf(index), ...cells(person)].join('\t'));
      write(`UDB2EDB(${name})`, [`EMPLOYEE_ID ${header}`.replaceAll(' ', '\t'), ...rows].join('\n'));
    };
    const personnel = ['SAMPLE, PAT', '404918', 'A', '2004-07-01', 0];
    table('PPPPER', 'EMP_NAME HOME_DEPT EMP_STATUS HIRE_DATE TAX_ALLOWANCES', () => personnel);
    table('PPPFIC', 'FICA_ELIG_CODE MIN_RECORD_FLAG WOS_IND', ({ code, minimum }) => [code, Number(minimum), 'N']);
    table('PPPPCM', 'YTD_OASDI_GROSS', ({ earned }) => [dollars(earned)]);
    expect(submit(shipped('common/jcl/LOADEDDB.jcl')).retcode).toBe('CC 0000');
  };
  const convert = (records) => {
    write('HCRABAD', `${records.join('\n')}\n`);
    return submit(job('BADHCRA'));
  };
  const compute = (name, dataSet, cards) => {
    write(dataSet, cards);
    expect(submit(job(name)).retcode).toBe('CC 0000');
  };
  /** Each employee's amounts, in cents. */
  const read = (...amounts) => {
    const columns = amounts
      .map((amount, at) => `CAST(ROUND(100 * IFNULL(\n${amount}, 0)) AS INTEGER) AS C${at}`)
      .join(',\n');
    const from = 'FROM PPPPCM P LEFT JOIN PPPFCB USING (EMPLOYEE_ID)';
    return linesOf(sql(`SELECT EMPLOYEE_ID,\n${columns}\n${from} ORDER BY 1;`).SYSPRINT)
      .filter((line) => /^ 8\d{8} /.test(line))
      .map((line) => line.trim().split(/ +/).slice(1).map(Number));
  };
  return { hire, convert, compute, read };
}

const claim = fc.integer({ min: 0, max: 999_999 });
const person = fc
  .record({
    code: fc.constantFrom('E', 'E', 'M', 'N'),
    minimum: fc.constantFrom(false, false, false, true),
    claims: fc.array(claim, { minLength: 1, maxLength: 2 }),
    // What is left under the limit once the first claim is added.
    room: fc.oneof(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -1_500_000, max: 3_000_000 })),
    pay: fc.integer({ min: 1, max: 2_000_000 }),
  })
  .map((drawn) => ({ ...drawn, earned: LIMIT - drawn.claims[0] - drawn.room }));

function expected({ code, minimum, claims, earned, pay }) {
  const income = minimum ? 0 : claims.reduce((total, cents) => total + cents);
  const oasdiAfter = (wages) => (code === 'E' ? Math.max(earned, Math.min(LIMIT, earned + wages)) : earned);
  const medicareAfter = (wages) => (code === 'N' ? 0 : wages);
  return {
    posted: [income, oasdiAfter(income), medicareAfter(income)],
    paid: [income, oasdiAfter(income + pay), medicareAfter(income + pay)],
    taxes: [taxOn(oasdiAfter(income + pay) - earned, 620), taxOn(medicareAfter(income + pay), 145)],
  };
}

test('claims raise the balances by FICA code, never past the OASDI limit, and are taxed once', async () => {
  const { hire, convert, compute, read } = await campus();
  const balances = () => read('HCRA_CLAIMS', 'YTD_OASDI_GROSS', 'YTD_MEDICARE_GROSS');
  const taken = (gtn) =>
    `(SELECT SUM(GTN_AMOUNT) FROM PPPPDD WHERE GTN_NUMBER = '${gtn}'\nAND EMPLOYEE_ID = P.EMPLOYEE_ID)`;
  const property = fc.property(fc.array(person, { minLength: 20, maxLength: 20 }), (people) => {
    const wanted = people.map(expected);
    hire(people);
    const records = people.flatMap(({ claims }, index) => claims.map((cents) => claimRecord(idOf(index), cents)));
    compute('SUPPLMNT', 'DATRANS', convert(records).DATRANS);
    expect(balances()).toEqual(wanted.map(({ posted }) => posted));
    const payments = people.map(
      ({ pay }, index) => `${idOf(index)} FT 103109    7274 3 404918 19900 1 REG ${dollars(pay).padStart(10)}\n`,
    );
    compute('OCTOBER', 'CARDLIB(OCTPAY)', payments.join(''));
    expect(balances()).toEqual(wanted.map(({ paid }) => paid));
    expect(read(taken('002'), taken('009'))).toEqual(wanted.map(({ taxes }) => taxes));
    expect(read('UNTAXED_OASDI', 'UNTAXED_MEDICARE')).toEqual(people.map(() => [0, 0]));
  });
  fc.assert(property, { seed: SEED, numRuns: 6 });
});

test('whatever the file holds, each record is rejected by number or reaches one file, and the counts add up', async () => {
  const { hire, convert } = await campus();
  const codes = ['E', 'M', 'N', 'E'];
  hire(codes.map((code, index) => ({ code, minimum: index === 3, earned: 0 })));
  const byte = fc.integer({ min: 0, max: 255 }).map((code) => (code === 10 ? '\t' : String.fromCharCode(code)));
  const clean = fc.tuple(fc.nat(5), claim).map(([index, cents]) => claimRecord(idOf(index), cents));
  const column = fc.oneof(fc.nat(174), fc.nat(9), fc.integer({ min: 166, max: 174 }));
  const damaged = fc
    .tuple(clean, column, fc.nat(2), fc.string({ unit: byte, maxLength: 2 }))
    .map(([text, at, lost, added]) => text.slice(0, at) + added + text.slice(at + lost));
  const record = fc.oneof(clean, damaged, fc.string({ unit: byte, maxLength: 400, size: 'max' }), fc.constant(''));
  const property = fc.property(clean, fc.array(record, { maxLength: 30, size: 'max' }), (first, rest) => {
    const records = [first, ...rest];
    const usable = (text) => /^\d{9}.{158}(?=.{4}\.)\s*\d*\.\d\d\s*$/s.test(text);
    const rejected = records.flatMap((text, index) => (usable(text) || text.trim() === '' ? [] : [index + 1]));
    const cardsFor = (text) => ({ [idOf(0)]: 3, [idOf(1)]: 2, [idOf(2)]: 1 })[text.slice(0, 9)] ?? 0;
    const on = records.filter((text) => usable(text) && cardsFor(text) > 0);
    const off = records.filter((text) => usable(text) && cardsFor(text) === 0);
    const { POTHCRAR, ONEDB, NOTONEDB, DATRANS } = convert(records);
    const figure = (label) => Number(POTHCRAR.match(`${label} +([\\d,.]+)`)[1].replace(/[,.]/g, ''));
    const centsOf = (text) => Number(text.slice(167).replace('.', ''));

    expect([...POTHCRAR.matchAll(/^.(\d{6}) .* REJECTED /gm)].map(([, number]) => Number(number))).toEqual(rejected);
    expect(figure('TRANSACTIONS REJECTED')).toBe(rejected.length);
    expect(figure('TRANSACTIONS READ')).toBe(on.length + off.length + rejected.length);
    for (const [file, label, listed, width, valueAt] of [
      [ONEDB, 'ON THE EDB', on, 9, 4],
      [NOTONEDB, 'NOT ON THE EDB', off, 10, 8],
    ]) {
      const rows = linesOf(file).map((line) => line.split('\t'));
      expect(rows.slice(1).map((cells) => [cells.length, cells[0], cells[valueAt]])).toEqual(
        listed.map((text) => [width, text.slice(0, 9), dollars(centsOf(text))]),
      );
      expect(figure(`RECORDS ${label}`)).toBe(listed.length);
      expect(figure(`HCRA VALUE ${label}`)).toBe(listed.reduce((total, text) => total + centsOf(text), 0));
    }
    const cards = on.reduce((total, text) => total + cardsFor(text), 0);
    expect([linesOf(DATRANS).length, figure('DA TRANSACTIONS WRITTEN')]).toEqual([cards, cards]);
  });
  fc.assert(property, { seed: SEED, numRuns: 60 });
});
