import { Store } from '@/lib/collab/store';
import { messageOf } from '@/lib/model/errors';
import type { Range } from '@/lib/model/range';
import type {
  Clip,
  Excerpt,
  SoundReply,
  SoundRequest,
  SoundVersion,
  SpectrogramData,
} from './messages';

const VERSIONS: readonly SoundVersion[] = ['original', 'released'];
/**
 * The crossfade between the two versions: short enough to seem instant, and long enough not to
 * click.
 */
const SWITCH_SECONDS = 0.005;

export interface ExcerptPlayerState {
  showsSpectrogram: boolean;
  /** The version that is played and that the spectrogram shows. */
  version: SoundVersion;
  /** The stretch that is playing, in the recording's time. */
  playing?: Range;
  error?: string;
}

/** Plays a stretch as it is and as it will be released, and switches between them in mid-play. */
export class ExcerptPlayer extends Store<ExcerptPlayerState> {
  private state: ExcerptPlayerState = { showsSpectrogram: false, version: 'original' };
  private worker?: Worker;
  private context?: AudioContext;
  private readonly waiting = new Map<number, (reply: SoundReply) => void>();
  private requests = 0;
  private last?: { key: string; clip: Promise<Clip> };
  private voices?: { key: string; gains: GainNode[]; sources: AudioBufferSourceNode[] };
  private starts = 0;

  constructor() {
    super(() => this.state);
  }

  set(change: Partial<ExcerptPlayerState>): void {
    this.state = { ...this.state, ...change };
    this.changed();
  }

  toggleSpectrogram(): void {
    this.set({ showsSpectrogram: !this.state.showsSpectrogram });
  }

  clearError(): void {
    if (this.state.error) this.set({ error: undefined });
  }

  spectrogram(
    excerpt: Excerpt,
    spectrogram: SoundRequest['spectrogram'],
  ): Promise<SpectrogramData> {
    return this.ask({ excerpt, spectrogram });
  }

  /**
   * Plays an excerpt. If its other version is playing, this switches over without starting again.
   */
  async play(excerpt: Excerpt, version: SoundVersion): Promise<void> {
    const key = JSON.stringify(excerpt);
    const isSwitch = this.voices?.key === key && version !== this.state.version;
    if (!isSwitch) this.stop();
    this.set({ version, error: undefined });
    if (isSwitch) return this.setGains();
    const start = this.starts;
    if (this.last?.key !== key) this.last = { key, clip: this.ask({ excerpt }) };
    try {
      const clip = await this.last.clip;
      if (start !== this.starts) return;
      this.voices = { key, ...this.start(clip) };
      this.setGains();
      this.set({ playing: excerpt });
    } catch (error) {
      this.last = undefined;
      this.set({ error: `This cannot be played. ${messageOf(error)}` });
    }
  }

  stop(): void {
    this.starts++;
    if (!this.voices) return;
    for (const source of this.voices.sources) {
      source.onended = null;
      source.stop();
    }
    this.voices = undefined;
    this.set({ playing: undefined });
  }

  close(): void {
    this.stop();
    this.worker?.terminate();
    void this.context?.close();
    this.worker = this.context = this.last = undefined;
  }

  private start(clip: Clip): { gains: GainNode[]; sources: AudioBufferSourceNode[] } {
    const context = (this.context ??= new AudioContext());
    const gains = VERSIONS.map(() => new GainNode(context, { gain: 0 }));
    const sources = VERSIONS.map((version, at) => {
      const channels = clip[version];
      const buffer = context.createBuffer(channels.length, channels[0]!.length, clip.sampleRate);
      channels.forEach((samples, channel) => buffer.copyToChannel(samples, channel));
      const source = new AudioBufferSourceNode(context, { buffer });
      source.connect(gains[at]!).connect(context.destination);
      source.onended = () => this.stop();
      return source;
    });
    const when = context.currentTime + SWITCH_SECONDS;
    for (const source of sources) source.start(when);
    return { gains, sources };
  }

  private setGains(): void {
    this.voices?.gains.forEach(({ gain, context }, at) =>
      gain.setTargetAtTime(
        Number(VERSIONS[at] === this.state.version),
        context.currentTime,
        SWITCH_SECONDS,
      ),
    );
  }

  private ask<T>(request: Omit<SoundRequest, 'id'>): Promise<T> {
    if (!this.worker) {
      this.worker = new Worker(new URL('../../workers/sound.ts', import.meta.url));
      this.worker.onmessage = ({ data }: MessageEvent<SoundReply>) =>
        this.waiting.get(data.id)?.(data);
      this.worker.onerror = ({ message }) => {
        for (const [id, settle] of this.waiting)
          settle({ id, error: message || 'The worker did not start.' });
        this.worker = undefined;
      };
    }
    const id = ++this.requests;
    this.worker.postMessage({ id, ...request } satisfies SoundRequest);
    return new Promise((resolve, reject) => {
      this.waiting.set(id, (reply) => {
        this.waiting.delete(id);
        if ('error' in reply) reject(new Error(reply.error));
        else resolve(reply.result as T);
      });
    });
  }
}
