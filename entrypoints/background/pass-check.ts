export function startPassCheck(): void {}
