import { computed, signal } from '@preact/signals';
import pLimit from 'p-limit';
import { t } from '../../locales/translate';
import type { Storable } from '../../settings/storage/transaction';
import { recordChange } from './take-back';

interface Offer {
  text: string;
  undo: () => Promise<void>;
  section: string;
  hasFailed?: boolean;
}

/** The newest is last. They can hold a removed secret, so they stay in the page's memory. */
const offers = signal<readonly Offer[]>([]);
/** The section of the options that is shown. Each has its own offers. */
export const shownSection = signal('');
/** One at a time, or two quick removals would each be recorded with the other. */
const inTurn = pLimit(1);

/** Says what was removed or replaced, beside an Undo button. What `undo` throws is shown there. */
export function offerUndo(text: string, undo: () => Promise<unknown>, section = shownSection.value): void {
  let undoing: Promise<void> | undefined;
  async function undoOnce(): Promise<void> {
    try {
      await undo();
      offers.value = offers.value.filter((other) => other !== offer);
    } catch (error) {
      offer.hasFailed = true;
      throw error;
    } finally {
      undoing = undefined;
    }
  }
  const offer: Offer = { text, section, undo: () => (undoing ??= undoOnce()) };
  offers.value = [...offers.value, offer];
}

/**
 * Makes a change that touches only these stores, and offers to undo it. The change starts after an `await`, so ask the
 * browser for any permission first.
 */
export async function withUndo<Value>(
  text: string,
  stores: readonly Storable<unknown>[],
  change: () => Promise<Value>,
  afterUndo?: () => Promise<unknown>,
): Promise<Value> {
  const section = shownSection.value;
  const { value, takeBack } = await inTurn(() => recordChange(stores, change));
  if (!takeBack) return value;
  const undo = async () => {
    if (!(await takeBack())) throw new Error(t('It was changed again since, so nothing was undone.'));
    await afterUndo?.();
  };
  offerUndo(text, undo, section);
  return value;
}

export const undoableRemoval = (name: string, stores: readonly Storable<unknown>[], remove: () => Promise<unknown>) =>
  withUndo(t('Removed {name}.', { name }), stores, remove);

export const undoableChange = (name: string, stores: readonly Storable<unknown>[], change: () => Promise<unknown>) =>
  withUndo(t('Changed {name}.', { name }), stores, change);

/** Once the latest offer is taken, the one before it shows. */
export const latestOffer = computed(() => offers.value.findLast(({ section }) => section === shownSection.value));

export function dismissOffers(): void {
  const latest = latestOffer.value;
  // One that cannot be undone must not take the earlier ones with it.
  offers.value = offers.value.filter((offer) =>
    latest?.hasFailed ? offer !== latest : offer.section !== latest?.section,
  );
}
