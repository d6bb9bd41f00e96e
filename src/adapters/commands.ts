export { CommandError } from './commands/command-error.js';
export { type Commands, createCommands } from './commands/create-commands.js';
