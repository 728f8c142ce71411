// The record of the last release, in fixtures/.
import { readFileSync, writeFileSync } from 'node:fs';
import { formatFacts, parseFacts } from './facts.js';

const fileOf = (name) => new URL(`fixtures/${name}.txt`, import.meta.url);

export const readRecord = (name) => parseFacts(readFileSync(fileOf(name), 'utf8'));
export const writeRecord = (name, facts) => writeFileSync(fileOf(name), formatFacts(facts));
