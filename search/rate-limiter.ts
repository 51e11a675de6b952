import type { EngineInfo } from '../engines/contract/engine';
import { EngineError } from '../engines/contract/outcome';
import { sleep } from '../engines/contract/waiting';

/** Spaces out the runs of each provider, across all tabs. */
export class RateLimiter {
  private readonly freeAt = new Map<string, number>();

  /** Resolves when it is this run's turn. A run that is cancelled while it waits takes no turn from others. */
  async takeTurn({ id, rateLimit }: EngineInfo, patienceMs: number, signal: AbortSignal): Promise<void> {
    if (!rateLimit) return;
    const { key = id, intervalMs } = rateLimit;
    const giveUpAt = Date.now() + patienceMs;
    for (let free = this.freeAt.get(key) ?? 0; free > Date.now(); free = this.freeAt.get(key) ?? 0) {
      if (free > giveUpAt) {
        throw new EngineError(
          'skipped',
          `The provider allows one search every ${intervalMs / 1000} s, and others were first.`,
        );
      }
      await sleep(free - Date.now(), signal);
    }
    this.freeAt.set(key, Date.now() + intervalMs);
  }
}
