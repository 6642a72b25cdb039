// The build gives this to transformers.js in place of its own demand for `onnxruntime-node`. That
// package downloads binaries when it is installed and has none for Intel Macs, so Sotto uses it
// where it is there, and otherwise the WebAssembly runtime that the pages use.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { wasmSettings } from '@/lib/detect/model/wasm-settings';
import { packagePath } from './package-root';

async function loadRuntime(): Promise<unknown> {
  process.env.ORT_DISABLE_TELEMETRY = '1';
  try {
    return createRequire(import.meta.url)('onnxruntime-node');
  } catch {
    const runtime = await import('onnxruntime-web');
    Object.assign(runtime.env.wasm, wasmSettings(pathToFileURL(packagePath('out')).href));
    return runtime;
  }
}

export default await loadRuntime();
