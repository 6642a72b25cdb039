/** How to run the ONNX runtime that the build puts among the pages, given the pages' address. */
export function wasmSettings(pages: string): {
  wasmPaths: { mjs: string; wasm: string };
  numThreads: number;
} {
  const base = `${pages}/onnx-runtime/ort-wasm-simd-threaded`;
  return { wasmPaths: { mjs: `${base}.mjs`, wasm: `${base}.wasm` }, numThreads: 1 };
}
