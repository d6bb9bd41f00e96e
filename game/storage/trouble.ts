/** Says why the browser's storage refused, and what follows from it. */
export function storageTrouble(error: unknown, consequence: string): string {
  const full = (error as Error).name === 'QuotaExceededError';
  return `This browser's storage is ${full ? 'full' : 'blocked'}, so ${consequence}.`;
}
