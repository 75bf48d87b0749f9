/** A fault in the call or the set-up. Its message names the cause and, where it can, the fix. */
export class UserError extends Error {
  override name = 'UserError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
