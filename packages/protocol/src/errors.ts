/** Every error code of the API, with its HTTP status. */
export const ERROR_STATUS = {
  bad_request: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  precondition_failed: 412,
  too_large: 413,
  too_many: 429,
  internal: 500,
  device_refused: 502,
  offline: 503,
  timeout: 504,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

export interface ErrorBody {
  code: ErrorCode;
  message: string;
  /** Present if the command, or a part of it, went to the device all the same. */
  sent?: true;
}

/** An error that is fit to show: its message names the thing and the way out. */
export class BrickdeckError extends Error {
  override readonly name = "BrickdeckError";
  /** Whether the command, or a part of it, went to the device all the same. */
  readonly sent: boolean;

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions & { sent?: boolean | undefined },
  ) {
    super(message, options);
    this.sent = options?.sent ?? false;
  }

  toJSON(): ErrorBody {
    return { code: this.code, message: this.message, ...(this.sent && { sent: true }) };
  }
}

/** A value from outside, short and unambiguous enough for a message. */
export function quote(value: unknown): string {
  if (typeof value === "object" && value !== null) {
    return Array.isArray(value) ? `an array of ${value.length}` : "an object";
  }
  const text = typeof value === "string" ? JSON.stringify(value) : String(value);
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}
