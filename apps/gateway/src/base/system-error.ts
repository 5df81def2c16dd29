import { type Address, BrickdeckError, formatAddress } from "@brickdeck/protocol";

/** The `code` of an error from the operating system, such as `ENOENT`. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function listenError(cause: unknown, address: Address, option: string): BrickdeckError {
  const name = formatAddress(address);
  const reasons: Record<string, string> = {
    EADDRINUSE: `${name} is in use by another program. Stop that one, or choose another port with ${option} ${formatAddress({ ...address, port: address.port + 1 })}.`,
    EACCES: `This user may not listen on ${name}. Choose a port above 1023 with ${option}.`,
    EADDRNOTAVAIL: `${address.host} is not an address of this machine. Correct ${option}.`,
  };
  return new BrickdeckError(
    "conflict",
    reasons[systemCode(cause) ?? ""] ?? `Cannot listen on ${name}: ${messageOf(cause)}`,
    { cause },
  );
}
