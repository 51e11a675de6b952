interface Props {
  label: string;
  accept?: string;
  multiple?: boolean;
  folder?: boolean;
  onPick(files: File[]): void;
}

export function FileButton({ label, accept, multiple, folder, onPick }: Props) {
  function pick(input: HTMLInputElement): void {
    const files = [...(input.files ?? [])];
    // Otherwise picking the same file again, once it is mended, would not count as a change.
    input.value = '';
    if (files.length > 0) onPick(files);
  }
  return (
    <label class="button plugin-file-button">
      {label}
      <input
        type="file"
        class="visually-hidden"
        accept={accept}
        multiple={multiple}
        {...(folder && { webkitdirectory: true })}
        onChange={(event) => pick(event.currentTarget)}
      />
    </label>
  );
}
