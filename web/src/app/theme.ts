import { effect } from '@preact/signals';
import { stored } from '../lib/stored.ts';

const chosen = stored<'light' | 'dark' | null>('theme', null);

effect(() => {
  document.documentElement.dataset.theme = chosen.value ?? '';
});

/** Switches between light and dark. Switching back follows the system again. */
export function toggleTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const next = (chosen.value ?? system) === 'dark' ? 'light' : 'dark';
  chosen.value = next === system ? null : next;
}
