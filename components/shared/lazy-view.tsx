import type { FunctionComponent } from 'preact';
import { useWatched, watched } from './watched';

/** A view whose code is loaded when it is first shown. Until then it shows nothing. */
export function lazyView<Props extends object>(load: () => Promise<FunctionComponent<Props>>) {
  const loaded = watched<FunctionComponent<Props> | undefined>(undefined);
  let loading: Promise<void> | undefined;
  return function LazyView(props: Props) {
    const View = useWatched(loaded);
    loading ??= load().then(loaded.set);
    return View ? <View {...props} /> : null;
  };
}
