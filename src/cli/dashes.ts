/**
 * Lets an operand such as `-?\d+` start with a dash. Whatever does not look like an option is masked with a
 * character that no argument can hold, so that commander passes it through.
 */
import type { Command } from 'commander';

const MASK = '\0';
const OPTION = /^-(?:|-|[a-zA-Z]|-[a-zA-Z][\w-]*(?:=[^]*)?)$/;

export const maskDashes = (argument: string): string =>
  argument[0] === '-' && !OPTION.test(argument) ? MASK + argument : argument;

export const unmasked = (text: string): string => text.replaceAll(MASK, '');

const unmaskedValue = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(unmaskedValue) : typeof value === 'string' ? unmasked(value) : value;

export function unmaskArguments(command: Command): void {
  command.processedArgs = command.processedArgs.map(unmaskedValue);
  for (const [key, value] of Object.entries(command.opts())) command.setOptionValue(key, unmaskedValue(value));
}
