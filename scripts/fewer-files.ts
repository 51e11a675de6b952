import type { EntrypointGroup, WxtViteConfig } from 'wxt';

// Each file that an extension's page loads is a trip through the browser process, which costs more than its bytes do.

type Plugin = NonNullable<WxtViteConfig['plugins']>[number];

/** Built alone, a page gets one script, where among the others it would get a dozen shared chunks. */
export function buildApart(groups: EntrypointGroup[], names: string[]): void {
  for (const group of groups.filter((entrypoints) => Array.isArray(entrypoints))) {
    for (const entrypoint of group.filter(({ name }) => names.includes(name))) {
      groups.push(group.splice(group.indexOf(entrypoint), 1));
    }
  }
}

/** Moves the styles that a page starts with into the page. */
export function inlineStyles(): Plugin {
  return {
    name: 'inline-styles',
    transformIndexHtml: {
      order: 'post',
      handler: (html, { bundle }) =>
        html.replace(/<link rel="stylesheet"[^>]*href="\/([^"]+)">/g, (link, file: string) => {
          const styles = bundle?.[file];
          return styles?.type === 'asset' ? `<style>${styles.source}</style>` : link;
        }),
    },
  };
}
