import type { LoadAsset } from '@/lib/model/assets';
import { CEPSTRA } from './cepstra';
import { type Frames, inContext } from './features';
import { Kernels } from './kernels';
import { type Matrix, sideBySide } from './matrix';

/** The network tells the beginning, the middle and the end of a phone apart. */
export const PARTS = 3;

interface Description {
  phones: string;
  branches: { offsets: number[]; sizes: number[] }[];
}

/** Hidden layers, whose input is the cepstra at these distances from the frame that they judge. */
interface Branch {
  offsets: readonly number[];
  layers: readonly Matrix[];
}

/** A small network that tells which English phones a frame sounds like. `training/aligner` makes it. */
export class Network {
  private constructor(
    readonly kernels: Kernels,
    /** ARPAbet. The outputs are each phone's parts in this order, and then silence. */
    readonly phones: readonly string[],
    private readonly branches: readonly Branch[],
    private readonly output: Matrix,
  ) {}

  static async load(loadAsset: LoadAsset): Promise<Network> {
    const description = JSON.parse(
      new TextDecoder().decode(await loadAsset('aligner/network.json')),
    ) as Description;
    const weights = new Float32Array(new Uint8Array(await loadAsset('aligner/network.bin')).buffer);
    let used = 0;
    const nextLayer = (inputs: number, columns: number): Matrix => ({
      ...{ rows: inputs + 1, columns },
      values: weights.subarray(used, (used += (inputs + 1) * columns)),
    });
    const branches = description.branches.map(({ offsets, sizes }) => ({
      offsets,
      layers: sizes.map((size, at) => nextLayer(sizes[at - 1] ?? offsets.length * CEPSTRA, size)),
    }));
    const phones = description.phones.split(' ');
    const hidden = branches.reduce((sum, { layers }) => sum + layers.at(-1)!.columns, 0);
    const output = nextLayer(hidden, phones.length * PARTS + 1);
    const kernels = await Kernels.from(await loadAsset('aligner/kernels.wasm'));
    return new Network(kernels, phones, branches, output);
  }

  /** The last hidden layers, and the log likelihood of each output, up to a constant for each frame. */
  run(cepstra: Matrix, frames: Frames): { hidden: Matrix; scores: Matrix } {
    const hidden = sideBySide(
      ...this.branches.map(({ offsets, layers }) =>
        this.kernels.throughLayers(inContext(cepstra, frames, offsets), layers),
      ),
    );
    return { hidden, scores: this.kernels.product(hidden, this.output) };
  }
}
