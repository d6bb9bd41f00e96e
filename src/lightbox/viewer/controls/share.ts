/**
 * Offers a link through the device's share sheet, or else copies it. Gives whether it was `shared` or `copied`, or
 * `refused` where the page may do neither, as over plain HTTP.
 */
export async function shareLink(url: string, title: string): Promise<'shared' | 'copied' | 'refused'> {
  try {
    await navigator.share({ url, title });
    return 'shared';
  } catch (error) {
    // The reader has closed the sheet.
    if ((error as Error).name === 'AbortError') return 'shared';
  }
  try {
    await navigator.clipboard.writeText(url);
    return 'copied';
  } catch {
    return 'refused';
  }
}
