/** These run code, read the machine, or open the browser's own pages. No approval makes them a row's link. */
const NEVER =
  /^(https?|wss?|javascript|vbscript|jscript|livescript|data|blob|file|filesystem|about|view-source|resource|jar|devtools|intent|shell|smb|search|search-ms|ms-(msdt|appinstaller|officecmd|cxh.*)|isolated-app|(chrome|moz|edge|brave|opera|vivaldi)(-.*)?|.*extension)$/;

export const isAppScheme = (scheme: string) => /^[a-z][a-z\d+.-]{1,39}$/.test(scheme) && !NEVER.test(scheme);

/** The scheme of a link that opens another program, such as `zotero`. Nothing for any other link. */
export function appScheme(link: string): string | undefined {
  const scheme = URL.canParse(link) ? new URL(link).protocol.slice(0, -1) : '';
  return isAppScheme(scheme) ? scheme : undefined;
}
