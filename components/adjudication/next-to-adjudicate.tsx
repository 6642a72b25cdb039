import type { ReactNode } from 'react';
import { adjudicationAddress, byRisk } from '../progress/to-adjudicate';
import { useDashboard } from '../progress/use-dashboard';
import { LinkButton } from '../ui/button';
import { Row } from '../ui/layout';
import { useWorkspace } from '../workspace/context';

export function NextToAdjudicate(): ReactNode {
  const { project, document } = useWorkspace();
  const next = byRisk(useDashboard(project.id).data?.documents ?? []).find(
    ({ id }) => id !== document.id,
  );
  return (
    <>
      <p className="muted">What everybody agrees on needs no ruling.</p>
      <Row>
        {next && <LinkButton href={adjudicationAddress(next.id)}>Next: {next.fileName}</LinkButton>}
        <LinkButton href={`/project/dashboard/?id=${project.id}`}>Dashboard</LinkButton>
      </Row>
    </>
  );
}
