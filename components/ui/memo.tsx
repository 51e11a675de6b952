import type { FunctionComponent } from 'preact';
import { useMemo } from 'preact/hooks';

/** A view that is drawn again only when a prop changes. That of `preact/compat` would change how all events behave. */
export function memo<Props extends object>(View: FunctionComponent<Props>): FunctionComponent<Props> {
  return (props) => useMemo(() => <View {...props} />, Object.values(props));
}
