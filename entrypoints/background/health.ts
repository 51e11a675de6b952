import type { RunReport } from '../../search/types';

export function startHealth(): void {}

export function recordRun(_report: RunReport): void {}
