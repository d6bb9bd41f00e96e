export { CommandError } from '../adapters/commands/command-error.js';
export { type Commands, createCommands } from '../adapters/commands/create-commands.js';
