// What may import what. docs/architecture.md gives the reasons.

/** Each layer, and the others that it may import. */
const LAYERS = {
  'src/engine': [],
  'src/formats': ['src/engine'],
  'src/demo': ['src/engine'],
  'src/store': ['src/engine'],
  'src/cli': ['src/engine', 'src/formats'],
  workers: ['src/engine', 'src/formats', 'src/demo', 'src/store'],
};

const layers = Object.entries(LAYERS).map(([layer, allowed]) => ({
  name: `layer-${layer.replace('src/', '')}`,
  from: { path: `^${layer}/` },
  to: { path: '^(src|workers)/[^/]+/|^workers/', pathNot: `^(${[layer, ...allowed].join('|')})/` },
}));

export default {
  forbidden: [
    ...layers,
    { name: 'no-file-cycle', from: {}, to: { circular: true } },
    // `src` holds layers on both sides of `workers`, so the layers' rules stand for the top level.
    { name: 'no-folder-cycle', scope: 'folder', from: { path: '/' }, to: { circular: true } },
    { name: 'kit-stands-alone', from: { path: '^src/ui/kit/' }, to: { path: '^src/ui/(app|screens)/' } },
    { name: 'app-below-screens', from: { path: '^src/ui/app/' }, to: { path: '^src/ui/screens/' } },
    {
      name: 'shell-from-main',
      from: { pathNot: '^src/(main\\.ts|ui/shell/)' },
      to: { path: '^src/ui/shell/' },
    },
    { name: 'no-node-in-browser', from: { pathNot: '^src/cli/' }, to: { dependencyTypes: ['core'] } },
  ].map((rule) => ({ severity: 'error', ...rule })),
  options: {
    tsPreCompilationDeps: true,
    exclude: 'node_modules',
    enhancedResolveOptions: { extensions: ['.ts', '.js'] },
  },
};
