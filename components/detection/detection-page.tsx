'use client';

import { type ReactNode, useState } from 'react';
import type { ProjectDetection } from '@/lib/detect/project-settings';
import type { ProjectView } from '@/lib/model/api';
import { useApi } from '../api/client';
import { Loaded } from '../api/loaded';
import { useProjectInAddress } from '../projects/project-page';
import { Page } from '../shell/top-bar';
import { Notice } from '../ui/feedback';
import { Stack } from '../ui/layout';
import { Tabs } from '../ui/tabs';
import { DeletedNames } from './deleted-names';
import { NameList } from './name-list';
import { PackEditor } from './pack-editor';
import { ProposalSettings } from './proposal-settings';
import { SignSettings } from './sign-settings';
import { UnknownWordList } from './unknown-word-list';

const TABS = {
  list: 'List of names',
  words: 'Unrecognised words',
  proposals: 'Proposals',
  rules: 'Rules',
  signs: 'Sign language',
};
const MANAGERS_TABS = { ...TABS, deleted: 'From deleted documents' };
const SETTINGS = { proposals: ProposalSettings, rules: PackEditor, signs: SignSettings };

function Parts({ project }: { project: ProjectView }): ReactNode {
  const [tab, setTab] = useState('list');
  const tabs: Record<string, string> = project.can.includes('document.manage')
    ? MANAGERS_TABS
    : TABS;
  const answer = useApi<ProjectDetection>(`/projects/${project.id}/detection`);
  const readOnly = !project.can.includes('detection.manage');
  return (
    <Stack gap={4}>
      <h1>Finding names</h1>
      <Tabs label="Ways of finding names" tabs={tabs} current={tab} onChange={setTab} />
      {tab === 'list' && <NameList project={project} />}
      {tab === 'words' && <UnknownWordList project={project} />}
      {tab === 'deleted' && <DeletedNames project={project} />}
      {readOnly && tab in SETTINGS && <Notice>Managers and adjudicators can change this.</Notice>}
      <Loaded from={answer}>
        {(detection) =>
          // The settings stay mounted, so that switching to another tab loses nothing that was
          // typed.
          Object.entries(SETTINGS).map(([key, Settings]) => (
            <div key={key} hidden={key !== tab}>
              <Settings {...{ project, detection, readOnly }} />
            </div>
          ))
        }
      </Loaded>
    </Stack>
  );
}

export function DetectionPage(): ReactNode {
  const answer = useProjectInAddress();
  return (
    <Page project={answer.data}>
      <Loaded from={answer}>{(project) => <Parts project={project} />}</Loaded>
    </Page>
  );
}
