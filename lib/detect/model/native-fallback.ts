/**
 * `onnxruntime-node` has no binaries for some platforms, Intel Macs among them, and transformers.js
 * requires it outright. There the WebAssembly runtime, which has the same interface, takes its place.
 */
export function fallBackWithoutNativeRuntime(): void {
  const modules = globalThis.process?.getBuiltinModule?.('node:module');
  if (!modules) return;
  const library = modules.createRequire(import.meta.url).resolve('@huggingface/transformers');
  const load = modules.createRequire(library);
  // transformers.js sets this too, but only later.
  process.env.ORT_DISABLE_TELEMETRY = '1';
  try {
    load('onnxruntime-node');
  } catch {
    load('onnxruntime-web');
    load.cache[load.resolve('onnxruntime-node')] = load.cache[load.resolve('onnxruntime-web')];
  }
}
