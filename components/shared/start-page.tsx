import { type ComponentChild, render } from 'preact';
import { type General, generalStore } from '../../settings/general';
import './theme.css';
import './controls.css';

function applyTheme({ theme }: General): void {
  document.documentElement.dataset.theme = theme;
}

/** Shows a surface in the user's theme. */
export async function startPage(view: ComponentChild): Promise<void> {
  applyTheme(await generalStore.get());
  generalStore.watch(applyTheme);
  render(view, document.body);
}
