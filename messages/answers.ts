import type { Subject } from '../search/types';
import { defineCall } from './call';

/** The summary of the Wikipedia article at this address. Null where there is none worth showing. */
export const getSubject = defineCall<string, Subject | null>('getSubject');
