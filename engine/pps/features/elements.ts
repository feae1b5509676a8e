import type { Feature } from '../feature.ts';

/** The data element, message and description tables, and the PIN signature date. */
export const ELEMENTS: Feature = {};
