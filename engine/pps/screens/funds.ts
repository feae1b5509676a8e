import type { Database } from '../../host/database.ts';
import type { LabelledField } from '../../host/screen-map.ts';
import { longDate } from '../../kit/dates.ts';
import { type Coupling, editStop } from '../edits/fund-coupling.ts';
import { AFPAFA, AFPAFT, AFPAFY, NO_STOP_DATE } from '../tables/funds.ts';
import { entryField, type Values } from './frame.ts';
import { type FundForm, fundScreen } from './fund-forms.ts';

function stopValues(code = 'N', date = NO_STOP_DATE): Values {
  return { stop: code, date: longDate(date) };
}

function stopFields(values: Values): LabelledField[] {
  return [
    entryField('StopCd', 'stop', AFPAFT.columns.AFT_STOP_CD.width, values),
    entryField('Stop Date', 'date', AFPAFT.columns.AFT_STOP_DATE.width, values),
  ];
}

function closeoutField(values: Values): LabelledField {
  return entryField('Reconciled and closed out', 'reconciled', 1, values);
}

/** A coupling with its addresses, and any `more` rows between the two. */
function couplingView(db: Database, { key }: Coupling, more: FundForm['rows']): FundForm {
  return {
    stored(): Values {
      const row = db.find(AFPAFT, key);
      return { report: row?.AFT_PROJ_REPT ?? '', ...stopValues(row?.AFT_STOP_CD, row?.AFT_STOP_DATE) };
    },
    rows: (values) => [
      [{ label: 'Std Subs', text: db.find(AFPAFT, key)?.AFT_STD_SUBS ?? 'Y' }],
      [entryField('Project Report Code', 'report', AFPAFT.columns.AFT_PROJ_REPT.width, values)],
      stopFields(values),
      ...more(values),
      [],
      ...db.rows(AFPAFA, key).map(({ ADDR_USAGE, AAD_ADDR }) => [{ label: `Mail for ${ADDR_USAGE}`, text: AAD_ADDR }]),
    ],
  };
}

function couplingForm(db: Database, coupling: Coupling): FundForm {
  const { key, account } = coupling;
  const { ADDR_USAGE, AAD_ADDR } = AFPAFA.columns;
  return {
    ...couplingView(db, coupling, (values) => [
      [closeoutField(values)],
      [
        entryField('Usage', 'usage', ADDR_USAGE.width, values),
        entryField('Address', 'address', AAD_ADDR.width, values),
      ],
    ]),
    edit(values, environment): (() => void) | string {
      const before = db.find(AFPAFT, key);
      const stop = editStop(environment, values, before?.AFT_STOP_CD);
      if (typeof stop === 'string') return stop;
      const usage = ADDR_USAGE.parse(values.usage || 'ALL');
      if (usage === undefined) return 'AF020';
      return () => {
        db.put(AFPAFT, {
          ...key,
          AFT_PROJ_REPT: values.report ?? '',
          AFT_STOP_CD: stop.code,
          AFT_STOP_DATE: stop.date,
          AFT_STD_SUBS: before?.AFT_STD_SUBS ?? 'Y',
        });
        if (!before || values.usage || values.address)
          db.put(AFPAFA, { ...key, ADDR_USAGE: usage, AAD_ADDR: values.address || account.DEPCODE_ADDR });
      };
    },
  };
}

function yearForm(db: Database, { key, fund }: Coupling, FUND_YR: string): FundForm {
  const yearKey = { ...key, FUND_YR };
  const { AFY_PI_IDENTIFIER, AFY_PROJECT_ID } = AFPAFY.columns;
  return {
    stored(): Values {
      const row = db.find(AFPAFY, yearKey);
      return {
        investigator: row?.AFY_PI_IDENTIFIER ?? fund.PI_IDENTIFIER,
        project: row?.AFY_PROJECT_ID ?? fund.PROJECT_ID,
        ...stopValues(row?.AFY_STOP_CD, row?.AFY_STOP_DATE),
      };
    },
    rows: (values) => [
      [{ label: 'Fund Yr', text: db.find(AFPAFY, yearKey) ? FUND_YR : `${FUND_YR} (new)` }],
      [
        entryField('PI ID', 'investigator', AFY_PI_IDENTIFIER.width, values),
        entryField('ProjectID', 'project', AFY_PROJECT_ID.width, values),
      ],
      stopFields(values),
      [closeoutField(values)],
    ],
    edit(values, environment): (() => void) | string {
      const stop = editStop(environment, values, db.find(AFPAFY, yearKey)?.AFY_STOP_CD);
      if (typeof stop === 'string') return stop;
      return () =>
        db.put(AFPAFY, {
          ...yearKey,
          AFY_PI_IDENTIFIER: AFY_PI_IDENTIFIER.parse(values.investigator ?? '') ?? fund.PI_IDENTIFIER,
          AFY_PROJECT_ID: values.project || fund.PROJECT_ID,
          AFY_STOP_CD: stop.code,
          AFY_STOP_DATE: stop.date,
        });
    },
  };
}

export const AFAD = fundScreen('Add an Account and Fund', (coupling, { db }) =>
  db.find(AFPAFT, coupling.key) ? 'AF005' : couplingForm(db, coupling),
);

export const AFUP = fundScreen('Update an Account and Fund', (coupling, { db }) =>
  db.find(AFPAFT, coupling.key) ? couplingForm(db, coupling) : 'AF006',
);

export const AFDS = fundScreen('Display an Account and Fund', (coupling, { db }) => {
  if (!db.find(AFPAFT, coupling.key)) return 'AF006';
  const { stored, rows } = couplingView(db, coupling, () => []);
  return { stored, rows: (values) => rows(values).map((row) => row.map((field) => ({ ...field, input: false }))) };
});

export const AFYU = fundScreen('Update a Fund Year', (coupling, { db }, keyed) => {
  if (!db.find(AFPAFT, coupling.key)) return 'AF006';
  const year = AFPAFY.columns.FUND_YR.parse(keyed.year ?? '');
  return year === undefined ? 'AF007' : yearForm(db, coupling, year);
});
