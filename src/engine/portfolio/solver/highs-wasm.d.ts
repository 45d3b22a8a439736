/** The solver's WebAssembly, gzipped and in base 64. See vite.solver.js. */
declare module 'virtual:highs-wasm' {
  const packed: string;
  export default packed;
}
