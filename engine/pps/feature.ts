import type { Program } from '../host/application.ts';
import type { Table } from '../host/tables.ts';
import type { ControlTable } from './maintenance/control-table.ts';
import type { EmployeeCard } from './maintenance/employee-card.ts';
import type { OnlineFunction } from './screens/frame.ts';
import type { Menu } from './screens/menu.ts';

/** What one subject of the payroll adds to the parts that all subjects share. */
export interface Feature {
  /** Loaded by PPLDCTL. */
  readonly ctl?: readonly Table[];
  /** Loaded by PPLDEDB. */
  readonly edb?: readonly Table[];
  /** Pay records and work tables, loaded by PPLDPAR. */
  readonly pay?: readonly Table[];
  /** Control tables whose history PPP741 keeps. */
  readonly histories?: readonly Table[];
  /** Maintained by PPP004. */
  readonly controlCards?: readonly ControlTable[];
  /** Applied by PPP120, by the code in columns 11 and 12. */
  readonly employeeCards?: Readonly<Record<string, EmployeeCard>>;
  readonly programs?: Readonly<Record<string, Program>>;
  /** By the code that is typed in Next Func. */
  readonly functions?: Readonly<Record<string, OnlineFunction | Menu>>;
}
