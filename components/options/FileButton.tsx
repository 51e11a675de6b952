import { Upload } from 'lucide-preact';
import './FileButton.css';

interface Props {
  label: string;
  accept?: string;
  onFile: (file: File) => void;
}

export function FileButton({ label, accept, onFile }: Props) {
  function choose({ currentTarget }: { currentTarget: HTMLInputElement }) {
    const file = currentTarget.files?.[0];
    if (file) onFile(file);
    // Otherwise choosing the same file again would not count as a change.
    currentTarget.value = '';
  }

  return (
    <label class="button file-button">
      <Upload size={15} aria-hidden="true" />
      {label}
      <input type="file" class="visually-hidden" accept={accept} onChange={choose} />
    </label>
  );
}
