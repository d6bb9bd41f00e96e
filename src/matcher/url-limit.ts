const MAX_URL_LENGTH = 16_384;

/** The complaint about a URL that is past the limit. */
export const tooLong = ({ length }: string): string | false =>
  length > MAX_URL_LENGTH && `The URL is too long: ${length} characters, over the limit of ${MAX_URL_LENGTH}.`;
