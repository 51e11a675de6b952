import type { Refusal } from './types';

/** Thrown while a search is planned, where there is nothing that can be run. */
export class Refused extends Error implements Refusal {
  constructor(
    readonly reason: Refusal['reason'],
    message: string,
  ) {
    super(message);
  }
}
