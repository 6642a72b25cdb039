import { type ReactNode, useEffect, useRef, useState } from 'react';
import { CEILING_HERTZ, FLOOR_HERTZ, PITCH_STEP_SECONDS } from '@/lib/audio/pitch';
import { TOP_HERTZ } from '@/lib/audio/spectrogram';
import { messageOf } from '@/lib/model/errors';
import { type Range, shifted } from '@/lib/model/range';
import { positionIn } from '../ui/time-position';
import { useWorkspace } from '../workspace/context';
import { useExcerptPlayer, useExcerptPlayerState } from './excerpt-player-context';
import { excerptOf } from './listening';
import type { Excerpt } from './messages';
import styles from './sound.module.css';

const MAX_SECONDS = 30;
const HEIGHT_PIXELS = 112;
/**
 * The spectrogram is computed once the waveform has stood still this long. Until then the old one
 * moves along.
 */
const SETTLE_MS = 80;

/**
 * The pitch as an SVG path. A unit across is a second, and the height runs from 0 to 1 on a
 * logarithmic scale.
 */
function pitchPath(pitch: Float32Array): string {
  return Array.from(pitch, (hertz, at) => {
    if (!hertz) return '';
    const y = Math.log(CEILING_HERTZ / hertz) / Math.log(CEILING_HERTZ / FLOOR_HERTZ);
    return `${pitch[at - 1] ? 'L' : 'M'}${(at * PITCH_STEP_SECONDS).toFixed(2)} ${y.toFixed(3)}`;
  }).join('');
}

/** Draws levels as the opacity of black, which the style sheet turns to white in the dark. */
function paint(canvas: HTMLCanvasElement, levels: Uint8ClampedArray): void {
  const image = new ImageData(levels.length / HEIGHT_PIXELS, HEIGHT_PIXELS);
  levels.forEach((level, at) => (image.data[4 * at + 3] = level));
  Object.assign(canvas, { width: image.width, height: image.height });
  canvas.getContext('2d')!.putImageData(image, 0, 0);
}

/** The part of the recording that the waveform shows, with its pitch. */
export function Spectrogram({ visible }: { visible: Range }): ReactNode {
  const workspace = useWorkspace();
  const player = useExcerptPlayer();
  const { playhead, sound, suggestion, selection } = workspace;
  const { version, playing } = useExcerptPlayerState();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [drawn, setDrawn] = useState<{ time: Range; path: string }>();
  const [error, setError] = useState<string>();
  const seconds = visible.end - visible.start;
  const offset = sound!.offset;
  const wanted = seconds <= MAX_SECONDS && JSON.stringify(excerptOf(workspace, visible));

  useEffect(() => {
    if (!wanted) return;
    let isWanted = true;
    const excerpt = JSON.parse(wanted) as Excerpt;
    const timer = setTimeout(() => {
      const width = canvas.current!.closest('div')!.clientWidth;
      player.spectrogram(excerpt, { version, width, height: HEIGHT_PIXELS }).then(
        ({ levels, pitch }) => {
          if (!isWanted) return;
          paint(canvas.current!, levels);
          setDrawn({ time: shifted(excerpt, -offset), path: pitchPath(pitch) });
          setError(undefined);
        },
        (cause: unknown) => isWanted && setError(messageOf(cause)),
      );
    }, SETTLE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [wanted, version, player, offset]);

  const chosen = suggestion ?? (selection?.timed?.kind === 'region' && selection.timed);
  const title = version === 'original' ? 'Original' : 'As released';
  return (
    <div
      className={styles.spectrogram}
      style={{ height: HEIGHT_PIXELS }}
      role="img"
      aria-label={`Spectrogram: ${title}`}
      onClick={({ clientX, currentTarget }) => {
        const { left, width } = currentTarget.getBoundingClientRect();
        playhead.seek(visible.start + ((clientX - left) / width) * seconds);
      }}
    >
      <span
        className={styles.layer}
        style={drawn && wanted ? positionIn(visible, drawn.time) : { display: 'none' }}
      >
        <canvas ref={canvas} />
        {drawn && (
          <svg viewBox={`0 0 ${drawn.time.end - drawn.time.start} 1`} preserveAspectRatio="none">
            <path className={styles.halo} d={drawn.path} />
            <path className={styles.pitch} d={drawn.path} data-testid="pitch" />
          </svg>
        )}
      </span>
      {chosen && <span className={styles.chosen} style={positionIn(visible, chosen)} />}
      {playing && (
        <span className={styles.layer} style={positionIn(visible, shifted(playing, -offset))}>
          <span
            className={styles.cursor}
            style={{ animationDuration: `${playing.end - playing.start}s` }}
          />
        </span>
      )}
      <span className={styles.legend}>
        {wanted
          ? (error ??
            `${title} · 0–${TOP_HERTZ / 1000} kHz · pitch ${FLOOR_HERTZ}–${CEILING_HERTZ} Hz`)
          : `Select something, or zoom in to ${MAX_SECONDS} seconds, to see its spectrogram.`}
      </span>
    </div>
  );
}
