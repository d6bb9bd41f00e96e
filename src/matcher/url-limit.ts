const MAX_URL_LENGTH = 16_384;

/** The complaint about a URL that is past the limit. */
export const tooLong = (url: string): string | false =>
  url.length > MAX_URL_LENGTH && `This URL is too long: over ${MAX_URL_LENGTH} characters.`;

export function refuseIfTooLong(url: string): void {
  const complaint = tooLong(url);
  if (complaint) throw new RangeError(complaint);
}
