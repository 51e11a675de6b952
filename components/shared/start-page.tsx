import { type ComponentChild, render } from 'preact';
import { type General, generalStore } from '../../settings/general';
import { useWatched, watched } from './watched';
import './theme.css';
import './controls.css';

const general = watched(generalStore.defaults);

function apply(settings: General): void {
  document.documentElement.dataset.theme = settings.theme;
  general.set(settings);
}

/** The general settings, which are read before a surface's first render. */
export function useGeneral(): General {
  return useWatched(general);
}

/** Shows a surface in the user's theme. */
export async function startPage(view: ComponentChild): Promise<void> {
  apply(await generalStore.get());
  generalStore.watch(apply);
  render(view, document.body);
}
