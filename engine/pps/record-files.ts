/** Files of fixed records. One that does not fit its layout ends the step, so no file is left with a record missing. */
import { type InputRecord, placeOf } from '../host/allocation.ts';
import type { Step } from '../host/application.ts';
import { DataError } from '../host/failures.ts';
import {
  RecordFault,
  type RecordLayout,
  type RecordValues,
  readRecord,
  recordLength,
  writeRecord,
} from '../kit/records.ts';

function at<Result>(place: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof RecordFault
      ? new DataError(`${place}: ${error.message}. CORRECT THE DATA AND RERUN`)
      : error;
  }
}

/** Blank lines are no records. */
export function readRecordFile<Values extends RecordValues>(
  step: Step,
  ddName: string,
  layout: RecordLayout<Values>,
): (InputRecord & { readonly values: Values })[] {
  return step.files
    .records(ddName)
    .filter(({ text }) => text.trim() !== '')
    .map((record) => ({ ...record, values: at(placeOf(record), () => readRecord(layout, record.text)) }));
}

export function writeRecordFile<Values extends RecordValues>(
  step: Step,
  ddName: string,
  layout: RecordLayout<Values>,
  records: readonly NoInfer<Values>[],
): void {
  const write = step.files.output(ddName, { recfm: 'FB', lrecl: recordLength(layout) });
  for (const [index, values] of records.entries())
    write(at(`${ddName} RECORD ${index + 1}`, () => writeRecord(layout, values)));
  step.log(`${ddName} RECORDS WRITTEN ${records.length}`);
}
