import {
  AudioLines,
  AudioWaveform,
  Pause,
  Play,
  Repeat,
  Square,
  StepBack,
  StepForward,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import type { TrackView } from '@/lib/model/api';
import { closeUpOf } from '../sound/listening';
import { addRegion } from '../sound/placing';
import { Spectrogram } from '../sound/spectrogram';
import { Button, IconButton } from '../ui/button';
import { Notice } from '../ui/feedback';
import { Select } from '../ui/field';
import { formatTime } from '../ui/format';
import { Row, Spacer } from '../ui/layout';
import { stepFrame } from '../video/frame-times';
import { addMask } from '../video/mask-edits';
import { useWorkspace } from '../workspace/context';
import { playSelection, timeOfSelection } from '../workspace/navigation';
import { MaskLane } from './mask-lane';
import { PeopleLanes } from './people-lanes';
import { SoundOffset } from './sound-offset';
import styles from './timeline.module.css';
import { useExcerptPlayer, useExcerptPlayerState } from '../sound/excerpt-player-context';
import { usePlayer } from '../workspace/use-player';
import { usePlayhead } from '../workspace/use-playhead';
import { UntypedLane } from './untyped-lane';
import { Waveform } from './waveform';
import type { WaveformView } from './waveform-view';

const RATES = [0.5, 0.75, 1, 1.25, 1.5, 2];
const ZOOM_FACTOR = 2;

function Clock(): ReactNode {
  const time = usePlayhead((playhead) => formatTime(playhead.time, 2));
  return (
    <span className={styles.clock}>
      <span role="timer" aria-label="Playhead">
        {time}
      </span>
      <span className="muted"> / {formatTime(useWorkspace().playhead.extent.end)}</span>
    </span>
  );
}

function TrackChoice({
  label,
  tracks,
  chosen,
  onChoose,
}: {
  label: string;
  tracks: TrackView[];
  chosen?: TrackView;
  onChoose(id: string): void;
}): ReactNode {
  if (tracks.length < 2) return null;
  return (
    <Select aria-label={label} value={chosen?.id} onChange={({ target }) => onChoose(target.value)}>
      {tracks.map(({ id, fileName }) => (
        <option key={id} value={id}>
          {label}: {fileName}
        </option>
      ))}
    </Select>
  );
}

interface TimelineProps {
  /** The tracks that are ready to play. */
  tracks: TrackView[];
}

export function Timeline({ tracks }: TimelineProps): ReactNode {
  const workspace = useWorkspace();
  const player = useExcerptPlayer();
  const { playhead, sound, picture, canDecide } = workspace;
  const playing = usePlayhead((each) => each.playing);
  const looping = usePlayhead((each) => !!each.loop);
  const rate = usePlayhead((each) => each.rate);
  const waveform = useRef<WaveformView>(undefined);
  const [visible, setVisible] = useState({ start: 0, end: 1 });
  const [audio] = useState(() => new Audio());
  const error = usePlayer(audio, sound?.hasPicture ? undefined : sound);
  const { showsSpectrogram, error: excerptError } = useExcerptPlayerState();

  return (
    <section className={styles.timeline} aria-label="Timeline">
      <Row>
        <IconButton
          icon={playing ? Pause : Play}
          label={playing ? 'Pause' : 'Play'}
          shortcut="Space"
          onClick={() => playhead.toggle()}
        />
        {picture && (
          <IconButton
            icon={StepBack}
            label="One frame back"
            shortcut=","
            onClick={() => stepFrame(workspace, -1)}
          />
        )}
        {picture && (
          <IconButton
            icon={StepForward}
            label="One frame on"
            shortcut="."
            onClick={() => stepFrame(workspace, 1)}
          />
        )}
        <IconButton
          icon={Repeat}
          label="Loop the selection"
          shortcut="Shift+P"
          aria-pressed={looping}
          disabled={!looping && !timeOfSelection(workspace)}
          onClick={() => (looping ? playhead.pause() : playSelection(workspace, true))}
        />
        <Clock />
        <Select
          aria-label="Speed"
          value={rate}
          onChange={({ target }) => playhead.setRate(Number(target.value))}
        >
          {RATES.map((each) => (
            <option key={each} value={each}>
              {each}×
            </option>
          ))}
        </Select>
        <TrackChoice
          label="Sound"
          tracks={tracks.filter(({ hasSound }) => hasSound)}
          chosen={sound}
          onChoose={workspace.hear}
        />
        <TrackChoice
          label="Picture"
          tracks={tracks.filter(({ hasPicture }) => hasPicture)}
          chosen={picture}
          onChoose={workspace.showPicture}
        />
        <SoundOffset />
        <Spacer />
        {canDecide && sound && (
          <Button variant="quiet" shortcut="R" onClick={() => addRegion(workspace, player)}>
            <AudioLines /> Add a region
          </Button>
        )}
        {canDecide && picture && (
          <Button variant="quiet" shortcut="M" onClick={() => addMask(workspace)}>
            <Square /> Add a mask
          </Button>
        )}
        {sound && (
          <IconButton
            icon={AudioWaveform}
            label="Spectrogram"
            shortcut="S"
            aria-pressed={showsSpectrogram}
            onClick={() => player.toggleSpectrogram()}
          />
        )}
        <IconButton
          icon={ZoomOut}
          label="Zoom out"
          onClick={() => waveform.current?.zoomBy(1 / ZOOM_FACTOR)}
        />
        <IconButton
          icon={ZoomIn}
          label="Zoom in"
          onClick={() => waveform.current?.zoomBy(ZOOM_FACTOR)}
        />
      </Row>
      <Notice tone="error">{error ?? excerptError}</Notice>
      <Waveform
        ref={waveform}
        track={(sound ?? picture)!}
        closeUp={showsSpectrogram ? closeUpOf(workspace) : undefined}
        visible={visible}
        onVisible={setVisible}
      />
      {sound && showsSpectrogram && <Spectrogram visible={visible} />}
      <UntypedLane visible={visible} />
      {picture && <MaskLane visible={visible} />}
      <PeopleLanes visible={visible} />
    </section>
  );
}
