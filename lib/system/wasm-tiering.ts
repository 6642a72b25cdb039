/**
 * A flag that makes V8 optimise only the WebAssembly that runs a lot. By default it spends seconds
 * on code of the ONNX runtime and of Prisma that runs once, at the start.
 */
export const WASM_TIERING = '--wasm-tiering-budget=100000000';
