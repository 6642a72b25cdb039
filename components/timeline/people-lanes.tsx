import { type ReactNode, useMemo, useSyncExternalStore } from 'react';
import type { Decision, Verdict } from '@/lib/model/decision';
import { overlaps, type Range } from '@/lib/model/range';
import type { TextTimes } from '@/lib/plan/timing';
import { useWorkspace, type Workspace } from '../workspace/context';
import { documentTimeOf, timeOfText } from '../workspace/navigation';
import { isTimed } from '../workspace/selection';
import { useThreads } from '../workspace/threads';
import { usePresent } from '../workspace/use-present';
import styles from './timeline.module.css';

const WIDTH = 1000;
/** A decision's cached time, with the inputs that it was computed from. */
type Known = { times: TextTimes; heardId?: string; time?: Range };
const known = new WeakMap<Decision, Known>();

function timeOf(workspace: Workspace, decision: Decision): Range | undefined {
  if (decision.kind === 'region' && decision.unspoken) return undefined;
  if (isTimed(decision)) return documentTimeOf(workspace, decision);
  const { times, sound } = workspace;
  const last = known.get(decision);
  if (last?.times === times && last.heardId === sound?.id) return last.time;
  const time = timeOfText(workspace, decision);
  known.set(decision, { times, heardId: sound?.id, time });
  return time;
}

/** Draws the ranges as bars in a single SVG path, since there may be thousands. */
function bars(
  ranges: readonly (Range | undefined)[],
  visible: Range,
  top: number,
  height: number,
): string {
  const x = (time: number): number =>
    Math.round((WIDTH * (time - visible.start)) / (visible.end - visible.start));
  const seen = ranges.flatMap((range) =>
    range && overlaps({ start: range.start - 1, end: range.end + 1 }, visible) ? range : [],
  );
  return [
    ...new Set(
      seen.map(
        ({ start, end }) =>
          `M${x(start)} ${top}H${Math.max(x(end), x(start) + 2)}v${height}H${x(start)}z`,
      ),
    ),
  ].join('');
}

function Lane({
  label,
  visible,
  children,
}: {
  label: string;
  visible: Range;
  children: ReactNode;
}): ReactNode {
  const { playhead } = useWorkspace();
  return (
    <div className={styles.personLane}>
      <svg
        viewBox={`0 0 ${WIDTH} 10`}
        preserveAspectRatio="none"
        aria-hidden
        onClick={({ clientX, currentTarget }) => {
          const { left, width } = currentTarget.getBoundingClientRect();
          playhead.seek(visible.start + ((clientX - left) / width) * (visible.end - visible.start));
        }}
      >
        {children}
      </svg>
      <span>{label}</span>
    </div>
  );
}

/** A lane for each person: tall bars for what they hid, flat ones for what they kept, and their playhead. */
export function PeopleLanes({ visible }: { visible: Range }): ReactNode {
  const workspace = useWorkspace();
  const { work, user, session, times, sound } = workspace;
  const owners = useSyncExternalStore(session.subscribe, () => session.getState().owners);
  const present = usePresent();
  const threads = useThreads().filter(({ resolved, time }) => !resolved && time);
  const { layers } = work;
  const paths = useMemo(() => {
    const pathOf = (decisions: readonly Decision[], verdict: Verdict, top: number): string =>
      bars(
        decisions.filter((each) => each.verdict === verdict).map((each) => timeOf(workspace, each)),
        visible,
        top,
        10 - top,
      );
    return layers.map(({ decisions }) => ({
      hide: pathOf(decisions, 'hide', 1),
      keep: pathOf(decisions, 'keep', 8),
    }));
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Nothing else moves a decision.
  }, [layers, visible, times, sound?.id]);

  return (
    <div className={styles.people} role="group" aria-label="Each person’s decisions" tabIndex={0}>
      {layers.map(({ ownerId, decisions }, at) => {
        const owner = owners.find(({ id }) => id === ownerId);
        const time =
          ownerId === user.id ? undefined : present.find(({ id }) => id === ownerId)?.time;
        if (decisions.length === 0 && time === undefined && !owner?.finished) return null;
        return (
          <Lane
            key={ownerId}
            label={`${ownerId === user.id ? 'You' : owner?.name}${owner?.finished ? ' · finished' : ''}`}
            visible={visible}
          >
            <path className={styles.hides} d={paths[at]!.hide} />
            <path className={styles.keeps} d={paths[at]!.keep} />
            {time !== undefined && (
              <path
                className={styles.theirPlayhead}
                data-testid="playhead"
                d={bars([{ start: time, end: time }], visible, 0, 10)}
              />
            )}
          </Lane>
        );
      })}
      {threads.length > 0 && (
        <Lane label="Comments" visible={visible}>
          <path
            className={styles.comments}
            d={bars(
              threads.map(({ time }) => time),
              visible,
              1,
              9,
            )}
          />
        </Lane>
      )}
    </div>
  );
}
