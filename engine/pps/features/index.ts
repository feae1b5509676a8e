import type { Feature } from '../feature.ts';
import { ACCOUNTS } from './accounts.ts';
import { ADJUSTMENTS } from './adjustments.ts';
import { BASE } from './base.ts';
import { COMPUTE } from './compute.ts';
import { CORRECTIONS } from './corrections.ts';
import { DEFERRALS } from './deferrals.ts';
import { DUES } from './dues.ts';
import { ELEMENTS } from './elements.ts';
import { FUNDS } from './funds.ts';
import { HCRA } from './hcra.ts';
import { INQUIRY } from './inquiry.ts';
import { MASS_CHANGES } from './mass-changes.ts';
import { PERSONNEL } from './personnel.ts';
import { RANGES } from './ranges.ts';
import { RETIREMENT } from './retirement.ts';
import { RETRO_PAY } from './retro-pay.ts';
import { TITLES } from './titles.ts';
import { TRANSFERS } from './transfers.ts';

export const FEATURES: readonly Feature[] = [
  BASE,
  COMPUTE,
  ACCOUNTS,
  ADJUSTMENTS,
  CORRECTIONS,
  DEFERRALS,
  DUES,
  ELEMENTS,
  FUNDS,
  HCRA,
  INQUIRY,
  MASS_CHANGES,
  PERSONNEL,
  RANGES,
  RETIREMENT,
  RETRO_PAY,
  TITLES,
  TRANSFERS,
];
