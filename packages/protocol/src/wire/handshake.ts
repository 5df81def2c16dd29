/** Functions of brickd itself (UID 1). */
export const HandshakeFunctionId = { getNonce: 1, authenticate: 2 } as const;
export const NONCE_LENGTH = 4;

/** Why brickd could never accept `secret`, if that is so. */
export function secretProblem(secret: string): string | undefined {
  if (secret.length > 64) return "A brickd secret has at most 64 characters. Copy it from brickd.conf.";
  if (!/^[ -~]*$/.test(secret)) return "A brickd secret has only ASCII characters. Copy it from brickd.conf.";
  return undefined;
}

/** The payload of `authenticate`: the client's nonce, then HMAC-SHA1 of both nonces. */
export async function authenticationPayload(
  secret: string,
  serverNonce: Uint8Array,
  clientNonce: Uint8Array = crypto.getRandomValues(new Uint8Array(NONCE_LENGTH)),
): Promise<Uint8Array> {
  const algorithm = { name: "HMAC", hash: "SHA-1" };
  const key = await crypto.subtle.importKey("raw", new TextEncoder().encode(secret), algorithm, false, [
    "sign",
  ]);
  const digest = await crypto.subtle.sign("HMAC", key, Uint8Array.of(...serverNonce, ...clientNonce));
  return Uint8Array.of(...clientNonce, ...new Uint8Array(digest));
}
