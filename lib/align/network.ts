import type { LoadAsset } from '@/lib/detect/recogniser';
import { Kernels } from './kernels';
import type { Matrix } from './matrix';

/** The network tells the beginning, the middle and the end of a phone apart. */
export const PARTS = 3;

/** A small network that tells which English phones a frame sounds like. `training/aligner` makes it. */
export class Network {
  private constructor(
    readonly kernels: Kernels,
    /** ARPAbet. The outputs are each phone's parts in this order, and then silence. */
    readonly phones: readonly string[],
    private readonly layers: readonly Matrix[],
  ) {}

  static async load(loadAsset: LoadAsset): Promise<Network> {
    const description = new TextDecoder().decode(await loadAsset('aligner/network.json'));
    const { sizes, phones } = JSON.parse(description) as { sizes: number[]; phones: string };
    const weights = new Float32Array(new Uint8Array(await loadAsset('aligner/network.bin')).buffer);
    let used = 0;
    const layers = sizes.slice(1).map((columns, at) => {
      const rows = sizes[at]! + 1;
      return { rows, columns, values: weights.subarray(used, (used += rows * columns)) };
    });
    const kernels = await Kernels.from(await loadAsset('aligner/kernels.wasm'));
    return new Network(kernels, phones.split(' '), layers);
  }

  /** The last hidden layer, and the log likelihood of each output, up to a constant for each frame. */
  run(features: Matrix): { hidden: Matrix; scores: Matrix } {
    let hidden = features;
    for (const layer of this.layers.slice(0, -1)) {
      hidden = this.kernels.product(hidden, layer);
      const { values } = hidden;
      // The same as max(0, x), without a branch that the processor would mispredict half the time.
      for (let at = 0; at < values.length; at++)
        values[at] = (values[at]! + Math.abs(values[at]!)) / 2;
    }
    return { hidden, scores: this.kernels.product(hidden, this.layers.at(-1)!) };
  }
}
