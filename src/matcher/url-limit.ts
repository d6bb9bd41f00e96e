const MAX_URL_LENGTH = 16_384;

/** The complaint about a URL that is past the limit. */
export const tooLong = ({ length }: string): string | false =>
  length > MAX_URL_LENGTH && `This URL is too long: over ${MAX_URL_LENGTH} characters.`;
