export function hostSandboxes(): void {}
