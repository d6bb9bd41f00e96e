/** A line that cannot be read, or that no command takes. Its message is meant for the user. */
export class CommandError extends Error {
  override name = 'CommandError';
}
