/** From one signature to the next step that needs a person. */
import { useEffect, useEffectEvent, useState } from 'react';
import type { LiveRun, StepState } from '../../core/api/contract.ts';
import { goTo, hrefOf, usePlace } from '../shell/place.ts';
import { useCarrier } from './carrying-on.tsx';
import { nextStep } from './next-step.ts';

/** The run's summary, for as long as the run has not come to rest. */
const ON_THE_WAY = 'going-on';

/** Gives what to call once `step` is signed. It acts when the signature shows, and so never on an older state. */
export function useGoOn(run: LiveRun, step: StepState): () => void {
  const { deferManual, carryOn } = useCarrier();
  const [isAsked, setAsked] = useState(false);
  const goOn = useEffectEvent(() => {
    const next = nextStep(run, deferManual);
    if (next && next.obstacle === undefined) carryOn();
    goTo({ plan: run.plan, run: run.id, view: ON_THE_WAY });
  });
  const isDue = isAsked && step.signature !== undefined;
  useEffect(() => {
    if (isDue) goOn();
  }, [isDue]);
  return () => setAsked(true);
}

/** After going on, opens the step at which the run comes to rest. A finished run stays on its summary. */
export function useArrival(run: LiveRun): void {
  const { isAtWork } = useCarrier();
  const isOnTheWay = usePlace().view === ON_THE_WAY;
  const next = nextStep(run, false);
  const hasArrived = isOnTheWay && !isAtWork && (next === undefined || next.obstacle !== undefined);
  const href = hasArrived && hrefOf({ plan: run.plan, run: run.id, step: next?.step.id });
  useEffect(() => {
    if (href) location.replace(href);
  }, [href]);
}
