import { HIRE, REHIRE, SEPARATION } from '../edits/personnel.ts';
import type { Feature } from '../feature.ts';
import { personnelCard } from '../maintenance/personnel-card.ts';
import { ppp040 } from '../programs/ppp040.ts';
import { ppp130 } from '../programs/ppp130.ts';
import { ppp250 } from '../programs/ppp250.ts';
import { personnelScreen } from '../screens/personnel.ts';
import { PPPSPD } from '../tables/separations.ts';

/** Hiring, separating and renumbering employees, and monthly maintenance. */
export const PERSONNEL: Feature = {
  edb: [PPPSPD],
  employeeCards: { HI: personnelCard(HIRE), RH: personnelCard(REHIRE), SE: personnelCard(SEPARATION) },
  programs: { PPP040: ppp040, PPP130: ppp130, PPP250: ppp250 },
  functions: {
    PERS: { title: 'Personnel Actions', menu: 'MAIN' },
    HIRE: personnelScreen('New Hire', HIRE),
    RHIR: personnelScreen('Rehire', REHIRE),
    SEPR: personnelScreen('Separation', SEPARATION),
  },
};
