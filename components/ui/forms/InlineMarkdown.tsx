import { webUrl } from '../../../urls/hosts';

const MARKUP = /(\[[^[\]]+\]\([^\s()]+\)|`[^`]+`|\*\*[^*]+\*\*)/;

function element(markup: string) {
  if (markup.startsWith('`')) return <code>{markup.slice(1, -1)}</code>;
  if (markup.startsWith('*')) return <strong>{markup.slice(2, -2)}</strong>;
  const [label, address = ''] = markup.slice(1, -1).split('](');
  const url = webUrl(address);
  if (!url) return label;
  return (
    <a href={url.href} target="_blank" rel="noreferrer">
      {label}
    </a>
  );
}

/** Links, code and bold, built as elements. All else stays text. */
export function InlineMarkdown({ text }: { text: string }) {
  return <>{text.split(MARKUP).map((part, index) => (index % 2 ? element(part) : part))}</>;
}
