import './FilterSelect.css';

export type Choice = readonly [value: string, label: string];

interface Props {
  label: string;
  value: string;
  /** The first is the one that filters nothing. */
  choices: readonly Choice[];
  onChange: (value: string) => void;
}

export function FilterSelect({ label, value, choices, onChange }: Props) {
  // An address can name a value that is not on offer, such as `pt-BR`.
  const all: readonly Choice[] = choices.some(([known]) => known === value) ? choices : [...choices, [value, value]];
  return (
    <select
      class={value === choices[0]?.[0] ? 'filter-select' : 'filter-select chosen'}
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    >
      {all.map(([choice, text]) => (
        <option key={choice} value={choice}>
          {text}
        </option>
      ))}
    </select>
  );
}
