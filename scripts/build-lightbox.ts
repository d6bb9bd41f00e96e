export async function buildLightboxScript(): Promise<void> {}
