import type { View } from '../workspace/workspace.js';

export const TITLES: Record<View['editor'], string> = {
  rules: 'Rules',
  defaults: 'Defaults',
  protections: 'Protections',
  statements: 'Statements',
  personas: 'Personas',
  resource: 'Resource',
  request: 'Request',
  settings: 'Settings',
};

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
