import type { Responder } from '../support/reply';

/** By host name; `*.example.org` stands for a whole domain. */
export const standIns: Record<string, Responder> = {};
