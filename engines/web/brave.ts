import { defineEngine } from '../define/define-engine';
import { BY_DATE } from '../define/time';
import { BRAVE, BRAVE_FILTERS, braveRequest } from '../providers/brave';
import { readBravePage } from './brave-page';

export const brave = defineEngine({
  ...BRAVE,
  id: 'brave',
  name: 'Brave',
  types: ['web'],
  bang: 'brave',
  filters: { ...BRAVE_FILTERS, time: BY_DATE },
  lastPage: 10,
  request: (request) => braveRequest(request, '/search'),
  parse: (response, request) => readBravePage(response, request),
});
