import type { Highs } from 'highs';

let highs: Highs | undefined;
let loading: Promise<void> | undefined;

async function start(): Promise<void> {
  const [{ default: load }, { default: packed }, { gunzipSync }] = await Promise.all([
    import('highs'),
    import('virtual:highs-wasm'),
    import('fflate'),
  ]);
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const module = await WebAssembly.compile(gunzipSync(bytes));
  // The loader's typed options for this are ignored, and it would then fetch the file.
  highs = await new Promise<Highs>((resolve, reject) => {
    const options = {
      print: () => undefined,
      instantiateWasm: (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) =>
        void WebAssembly.instantiate(module, imports).then(done, reject),
    };
    load(options).then(resolve, reject);
  });
}

/** Makes the solver ready, after which it is called synchronously. Its code is in the bundle, so it needs no network. */
export function loadSolver(): Promise<void> {
  return (loading ??= start().catch((cause: unknown) => {
    loading = undefined;
    throw new Error(`The solver could not be started: ${String(cause)}`, { cause });
  }));
}

export function solver(): Highs {
  if (!highs) throw new Error('The solver has not been loaded.');
  return highs;
}
