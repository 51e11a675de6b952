import type { PluginRecord } from '../../plugins/types';
import { kindsOf, titleOf, withoutLinks } from './plugin-text';

export function PluginHeading({ record }: { record: PluginRecord }) {
  const description = withoutLinks(record.parts[0]?.description);
  return (
    <div class="plugin-heading">
      <div>
        <h3 dir="auto">{titleOf(record)}</h3>
        {kindsOf(record).map((kind) => (
          <span key={kind} class="badge">
            {kind}
          </span>
        ))}
        {record.origin?.kind === 'store' && <span class="faint">{record.origin.version}</span>}
      </div>
      {description && <p class="faint">{description}</p>}
    </div>
  );
}
