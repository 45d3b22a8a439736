function policy(directives: readonly string[]): string {
  return ["default-src 'none'", ...directives, "base-uri 'none'", "form-action 'none'"].join('; ');
}

/** Allows WebAssembly, and not the evaluation of text as script. */
const SOLVER = "'wasm-unsafe-eval'";

/** The served app may reach its own host and no other. */
export const SERVED_POLICY = policy([
  `script-src 'self' ${SOLVER}`,
  "style-src 'self'",
  "worker-src 'self' blob:",
  "connect-src 'self' data:",
  "img-src 'self' blob: data:",
  "font-src 'self' data:",
  "manifest-src 'self'",
]);

/** The single file may reach no host at all, and runs only the script and styles that have these hashes. */
export function singleFilePolicy(scriptHashes: string, styleHashes: string): string {
  return policy([
    `script-src ${scriptHashes} ${SOLVER}`,
    `style-src ${styleHashes}`,
    'worker-src blob:',
    'connect-src data:',
    'img-src blob: data:',
    'font-src data:',
  ]);
}

/** A page's <meta> policy does not bind a worker that is loaded by URL: only a header on its script does. */
export function policyHeaders(path: string): Record<string, string> {
  return path.endsWith('.js') ? { 'Content-Security-Policy': SERVED_POLICY } : {};
}
