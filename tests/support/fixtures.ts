import { readFileSync } from 'node:fs';

export const fixtureText = (name: string) => readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8');
export const fixture = (name: string) => JSON.parse(fixtureText(name));
