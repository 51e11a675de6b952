import browser from 'webextension-polyfill';
import type { Field } from '../contract/fields';
import { isLoopback, MODEL_ID } from '../contract/model';
import { originPatterns } from '../urls/hosts';

export const MODEL_FIELDS = {
  address: {
    key: 'address',
    label: 'Address',
    type: 'url',
    placeholder: 'https://example.org/v1',
    description: 'Any OpenAI-compatible API. Clear it to switch answers off.',
  },
  key: { key: 'key', label: 'API key', type: 'password', secret: true },
  name: { key: 'name', label: 'Model', type: 'text' },
  answersQuestions: {
    key: 'answersQuestions',
    label: 'Answer when a query ends in “?”',
    type: 'toggle',
    description: 'Otherwise the model is asked only when you press Answer, or the key a.',
  },
} satisfies Record<string, Field>;

export const MODEL_OWNER = { id: MODEL_ID, settings: Object.values(MODEL_FIELDS) };

/** Only a model on this computer is given the user's own data. */
const ownDataFor = (address: URL) => (isLoopback(address) ? (['bookmarksInfo', 'browsingActivity'] as const) : []);

/** Firefox also has the user agree to each kind of data that leaves the browser. */
const permissionsFor = (address: URL): browser.Permissions.Permissions => ({
  origins: originPatterns([address.hostname]),
  ...(import.meta.env.FIREFOX && { data_collection: ['websiteContent', 'authenticationInfo', ...ownDataFor(address)] }),
});

export const hasModelAccess = (address: URL) => browser.permissions.contains(permissionsFor(address));

/** Call it before any `await` in a click's handler. */
export const requestModelAccess = (address: URL) => browser.permissions.request(permissionsFor(address));
