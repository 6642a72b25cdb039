import { type ReactNode, useEffect } from 'react';
import { Avatar } from '../ui/feedback';
import { Row } from '../ui/layout';
import { useWorkspace } from '../workspace/context';
import { usePlayhead } from '../workspace/use-playhead';
import { usePresent } from '../workspace/use-present';

/** While it plays, the playhead's position is sent to colleagues this often. */
const STEPS_PER_SECOND = 2;

/** Shows who has the document open, and tells them where this person is in it. */
export function WhoIsHere(): ReactNode {
  const { session, selection } = useWorkspace();
  const range = selection?.ranges?.[0];
  const time = usePlayhead((playhead) =>
    playhead.playing
      ? Math.floor(playhead.time * STEPS_PER_SECOND) / STEPS_PER_SECOND
      : playhead.time,
  );
  useEffect(() => session.showPresence({ selection: range, time }), [session, range, time]);
  return (
    <Row gap={1} role="group" aria-label="Who is here">
      {usePresent().map(({ id, name }) => (
        <Avatar key={id} name={name} />
      ))}
    </Row>
  );
}
