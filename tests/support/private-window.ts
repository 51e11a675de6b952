import { expect } from '@playwright/test';
import { EXTENSIONS_API } from './extension';

export async function allowInPrivateWindows(sheaf) {
  const page = await sheaf.context.newPage();
  await page.goto(EXTENSIONS_API);
  // Without developer mode, the reload that follows would switch an unpacked extension off.
  await page.evaluate(async (extensionId) => {
    await chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true });
    await chrome.developerPrivate.updateExtensionConfiguration({ extensionId, incognitoAccess: true });
  }, sheaf.id);
  await expect
    .poll(() => sheaf.evaluate(() => chrome.extension.isAllowedIncognitoAccess()).catch(() => false))
    .toBe(true);
}
