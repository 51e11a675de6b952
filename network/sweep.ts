import { sweepRules } from './header-rules';
import { sweepReaders } from './pages/frame-window';
import { sweepTabs } from './pages/tab-window';

/** Clears away what a worker that was stopped in mid-search left behind. */
export async function sweepLeftovers(): Promise<void> {
  await Promise.all([sweepRules(), !import.meta.env.FIREFOX && sweepReaders(), sweepTabs()]);
}
