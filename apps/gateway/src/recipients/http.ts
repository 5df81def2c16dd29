import { type IncomingMessage, request as plainRequest } from "node:http";
import { request as secureRequest } from "node:https";
import { systemCode } from "../base/system-error.ts";
import { VERSION } from "../base/version.ts";
import { type Attempt, type Message, networkFault, type Patience } from "./message.ts";
import { type Service, serviceOf, type WebRecipient } from "./services.ts";

const MAX_ANSWER_BYTES = 16 * 1024;

/** One request on a connection of its own. Node's client follows no redirect, and checks certificates. */
export async function sendOverHttp(
  recipient: WebRecipient,
  message: Message,
  patience: Patience,
): Promise<Attempt> {
  const service = serviceOf(recipient);
  const letters = [...message.text];
  const text =
    letters.length > service.maxText ? `${letters.slice(0, service.maxText - 1).join("")}…` : message.text;
  const impatience = new AbortController();
  const giveUp = (): void => impatience.abort();
  const [connecting, whole] = [patience.connectMs, patience.wholeMs].map((ms) => setTimeout(giveUp, ms));
  patience.abandoned.addEventListener("abort", giveUp);
  try {
    const { url, method = "POST", headers, body } = service.request(recipient, { ...message, text });
    const secure = url.protocol === "https:";
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const length = body === undefined ? {} : { "content-length": Buffer.byteLength(body) };
      const options = { method, agent: false, ca: recipient.ca, signal: impatience.signal };
      (secure ? secureRequest : plainRequest)(
        url,
        { ...options, headers: { "user-agent": `Brickdeck/${VERSION}`, ...headers, ...length } },
        resolve,
      )
        .on("socket", (socket) =>
          socket.once(secure ? "secureConnect" : "connect", () => clearTimeout(connecting)),
        )
        .on("error", reject)
        .end(body);
    });
    return judge(service, response, await startOf(response));
  } catch (error) {
    return networkFault(systemCode(error));
  } finally {
    clearTimeout(connecting);
    clearTimeout(whole);
    patience.abandoned.removeEventListener("abort", giveUp);
    giveUp();
  }
}

/** The status has been told, so a body that breaks off changes nothing. */
async function startOf(response: IncomingMessage): Promise<string> {
  let bytes = Buffer.alloc(0);
  try {
    for await (const chunk of response) {
      bytes = Buffer.concat([bytes, chunk]);
      if (bytes.length >= MAX_ANSWER_BYTES) break;
    }
  } catch {}
  return bytes.subarray(0, MAX_ANSWER_BYTES).toString();
}

function judge(
  service: Service<WebRecipient>,
  { statusCode: status = 0, headers }: IncomingMessage,
  answer: string,
): Attempt {
  const json = parsed(answer);
  const fine = status >= 200 && status < 300;
  const attempt = { delivered: false, status, answer };
  const said = `The server answered ${status}`;
  if (fine && (service.accepted?.(json) ?? true)) return { ...attempt, delivered: true, outcome: `${said}.` };
  if (status >= 300 && status < 400)
    return {
      ...attempt,
      outcome: `${said}, and redirects are not followed. Give the address that it leads to.`,
    };
  if (status === 429 && service.no4xxAgain)
    return { ...attempt, outcome: `${said}, so your account's quota of messages is used up.` };
  if (status < 500 && status !== 429)
    return { ...attempt, outcome: `${said}, and did not take the message. Check the address and the token.` };
  const asked = String(service.retryAfterS?.(json) ?? headers["retry-after"]);
  const retryAfterMs = Number(asked) * 1000 || Date.parse(asked) - Date.now() || 0;
  return { ...attempt, outcome: `${said}, so it is busy or at fault.`, retryAfterMs };
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
