import type { Field } from '../contract/fields';
import { MODEL_ID } from '../contract/model';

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
