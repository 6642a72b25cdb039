export { analyseProsody, type Prosody } from '@/lib/audio/hum';
export { humStream } from '@/lib/audio/hum-stream';
export type { PcmFormat } from '@/lib/audio/pcm';
export { readWavLayout, type WavLayout, wavWrapping } from '@/lib/audio/wav';
export type { Region, StandIn } from '@/lib/model/sound';
