export function startPluginCalls(): void {}
