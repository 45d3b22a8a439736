import { mount } from 'svelte';
import { startEngine } from './ui/app/engine';
import { receive } from './ui/app/library.svelte';
import { reflectState } from './ui/app/reflectState.svelte';
import App from './ui/shell/App.svelte';

await startEngine(receive);
reflectState();
mount(App, { target: document.body });
