export function startBackup(): void {}
