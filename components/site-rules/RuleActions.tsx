import type { Row } from '../../search/types';

export function RuleActions(_props: {
  row: Row;
  onApplied: (notice: { text: string; undo: () => Promise<void> }) => void;
}) {
  return null;
}
