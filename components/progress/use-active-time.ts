import { useEffect } from 'react';
import type { ProjectView } from '@/lib/model/api';
import type { Phase } from '@/lib/model/progress';
import { MS_PER_MINUTE } from '@/lib/progress/days';
import { useUser } from '../sign-in/session';
import { noteMinute, sendMinutes } from './minutes';

/** Reading or listening for this long, with the hands still, is work too. */
const MAX_PAUSE_MINUTES = 2;
const INPUTS = ['keydown', 'pointerdown', 'wheel'];

const PHASE_BY_ADDRESS: [RegExp, Phase][] = [
  [/^\/document/, 'annotate'],
  [/^\/project\/scheme/, 'pseudonymise'],
  [/^\/project\/dashboard/, 'finalise'],
  [/releas|review/, 'publish'],
];

let declared: Phase | undefined;

/** Counts active time toward `phase` in place of the page's own, for as long as one is given. */
export function usePhase(phase: Phase | undefined): void {
  useEffect(() => {
    declared = phase;
    return () => (declared = undefined);
  }, [phase]);
}

/** A part of a page can name its own phase in `data-phase`. */
function phaseOf({ target }: Event): Phase {
  const part = target instanceof Element ? target.closest<HTMLElement>('[data-phase]') : null;
  const ofPage = PHASE_BY_ADDRESS.find(([pattern]) => pattern.test(location.pathname))?.[1];
  return (part?.dataset.phase as Phase | undefined) ?? declared ?? ofPage ?? 'explore';
}

/** Notes each minute in which this person presses, clicks or scrolls. Nothing else is recorded. */
export function useActiveTime(project: ProjectView | undefined): void {
  const userId = useUser().id;
  const projectId = project?.can.includes('document.read') ? project.id : undefined;
  useEffect(() => {
    const ending = new AbortController();
    const { signal } = ending;
    let last = -Infinity;
    let lastPhase: Phase | undefined;
    function note(event: Event): void {
      const now = Math.floor(Date.now() / MS_PER_MINUTE);
      const phase = phaseOf(event);
      if (!projectId || (now === last && phase === lastPhase)) return;
      const first = now > last && now - last <= MAX_PAUSE_MINUTES + 1 ? last + 1 : now;
      for (let minute = first; minute <= now; minute++)
        noteMinute(userId, projectId, minute, phase);
      last = now;
      lastPhase = phase;
    }
    for (const type of INPUTS)
      addEventListener(type, note, { signal, capture: true, passive: true });
    const send = (): void => void sendMinutes(userId);
    addEventListener('online', send, { signal });
    document.addEventListener('visibilitychange', send, { signal });
    const timer = setInterval(send, MS_PER_MINUTE);
    send();
    return () => {
      ending.abort();
      clearInterval(timer);
    };
  }, [userId, projectId]);
}
