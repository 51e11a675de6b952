export function startCompanion(): void {}
