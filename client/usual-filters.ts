export { AS_BROWSER, usualFilters } from '../settings/usual-filters';
