import type { Feature } from '../feature.ts';
import { BASE } from './base.ts';
import { COMPUTE } from './compute.ts';
import { DUES } from './dues.ts';
import { INQUIRY } from './inquiry.ts';
import { PERSONNEL } from './personnel.ts';
import { RETIREMENT } from './retirement.ts';
import { TITLES } from './titles.ts';

export const FEATURES: readonly Feature[] = [BASE, COMPUTE, DUES, INQUIRY, PERSONNEL, RETIREMENT, TITLES];
