import { once } from "node:events";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { SMTPServer } from "smtp-server";
import { describe, expect, onTestFinished, test } from "vitest";
import { sendOverHttp } from "../../src/recipients/http.ts";
import { sendByMail } from "../../src/recipients/mail.ts";
import { webhookRequest } from "../../src/recipients/webhook.ts";
import { BRISK, makeCertificate, scratchFolder, serve } from "../rig.ts";
import { startService } from "./service.ts";

const NASTY = 'Tür "A" & <b> *@here* {rule}\\ 100%\nBcc: x@example.org';
const MESSAGE = { rule: "door", title: "Tür & Tor", text: NASTY, active: true, time: 5 };
const PATIENCE = { connectMs: 20_000, wholeMs: 20_000, abandoned: new AbortController().signal };

function certificate() {
  const { cert, key } = makeCertificate();
  return { cert: readFileSync(cert, "utf8"), key: readFileSync(key, "utf8") };
}

async function tester(options = {}) {
  const gateway = await serve(options);
  const tried = async (recipient) => {
    await gateway.ok("PUT", "/recipients/it", recipient);
    return gateway.ok("POST", "/recipients/it/test");
  };
  return { gateway, tried };
}

const form = (body) => Object.fromEntries(new URLSearchParams(body));
const MARKDOWN = 'Tür "A" & \\<b\\> \\*@here\\* {rule}\\\\ 100%\nBcc: x@example.org';

test.each([
  [
    { kind: "webhook", url: "/hook" },
    "POST /hook",
    JSON.parse,
    { rule: "door", text: NASTY, active: true, time: 5 },
  ],
  [
    { kind: "webhook", url: "/h", body: '{"say": "{text}", "on": {active}}' },
    "POST /h",
    JSON.parse,
    { say: NASTY, on: true },
  ],
  [{ kind: "webhook", url: "/h", method: "PUT", body: "a={text}&b=1" }, "PUT /h", form, { a: NASTY, b: "1" }],
  [{ kind: "webhook", url: "/h", body: "<a>{title}</a>" }, "POST /h", String, "<a>Tür &amp; Tor</a>"],
  [
    { kind: "webhook", url: "/{rule}?t={title}", method: "GET" },
    "GET /door?t=T%C3%BCr%20%26%20Tor",
    String,
    "",
  ],
  [
    { kind: "home_assistant", url: "/api/webhook/x" },
    "POST /api/webhook/x",
    JSON.parse,
    { rule: "door", text: NASTY, active: true, time: 5 },
  ],
  [
    { kind: "ntfy", url: "/sub/house" },
    "POST /sub/",
    JSON.parse,
    { topic: "house", title: "Tür & Tor", message: NASTY, priority: 4 },
  ],
  [
    { kind: "pushover", url: "", token: "t", user: "u" },
    "POST /1/messages.json",
    form,
    { token: "t", user: "u", title: "Tür & Tor", message: NASTY },
  ],
  [
    { kind: "telegram", url: "", token: "1:a", chat_id: -7 },
    "POST /bot1:a/sendMessage",
    JSON.parse,
    { chat_id: -7, text: NASTY },
  ],
  [
    { kind: "slack", url: "/s" },
    "POST /s",
    JSON.parse,
    { text: NASTY.replace("& <b>", "&amp; &lt;b&gt;"), mrkdwn: false },
  ],
  [{ kind: "mattermost", url: "/m" }, "POST /m", JSON.parse, { text: MARKDOWN.replaceAll("@", "@\u200b") }],
  [
    { kind: "discord", url: "/d" },
    "POST /d?wait=true",
    JSON.parse,
    { content: MARKDOWN, allowed_mentions: { parse: [] } },
  ],
])("text stays text for %o", async (recipient, line, read, body) => {
  const { url, requests } = await startService();
  expect(await sendOverHttp({ ...recipient, url: url + recipient.url }, MESSAGE, PATIENCE)).toMatchObject({
    delivered: true,
  });
  expect([`${requests[0].method} ${requests[0].url}`, read(requests[0].body)]).toEqual([line, body]);
});

test.each([
  ["pushover", 200, '{"status": 0}', undefined],
  ["pushover", 429, "", undefined],
  ["telegram", 429, '{"parameters": {"retry_after": 7}}', 7000],
  ["ntfy", 429, "", 0],
])(
  "%s's answer %i %s is no success, and is tried again after %s ms",
  async (kind, status, answer, retryAfterMs) => {
    const service = await startService();
    service.answer = (response) => response.writeHead(status).end(answer);
    const attempt = await sendOverHttp(
      { kind, url: `${service.url}/a`, token: "t" },
      { ...MESSAGE, text: "😀".repeat(5000) },
      PATIENCE,
    );
    expect([attempt.delivered, attempt.retryAfterMs]).toEqual([false, retryAfterMs]);
    expect(service.requests[0].body.length).toBeLessThan(13_000);
  },
);

test.each([
  ["[Brickdeck] {text}", "text/plain; charset=utf-8"],
  ['["{text}"]', "application/json"],
  ["m={text}&t=1\n", "application/x-www-form-urlencoded"],
  ["", "application/json"],
])("a webhook's body %j goes as %s", (body, type) => {
  expect(webhookRequest({ url: "http://example.org", body }, MESSAGE).headers["content-type"]).toBe(type);
});

test("redirects are not followed, certificates are checked, and answers and waits end", async () => {
  const { tried } = await tester({ timing: { ...BRISK, deliveryLimit: 1500 } });
  const tls = certificate();
  const [service, elsewhere, secure] = [await startService(), await startService(), await startService(tls)];
  const hook = { kind: "webhook", url: service.url };
  service.answer = (response) => response.writeHead(307, { location: elsewhere.url }).end();
  expect(await tried(hook)).toMatchObject({ delivered: false, status: 307 });
  expect((await tried({ ...hook, url: secure.url })).outcome).toMatch(/certificate is not trusted/);
  expect([elsewhere.requests, secure.requests]).toEqual([[], []]);
  await expect
    .poll(() => tried({ ...hook, url: secure.url, ca: tls.cert }))
    .toMatchObject({ delivered: true });
  service.answer = (response) => response.write("x".repeat(1_000_000));
  await expect.poll(() => tried(hook)).toMatchObject({ delivered: true, answer: "x".repeat(300) });
  service.answer = () => {};
  expect((await tried(hook)).outcome).toMatch(/did not answer in time/);
});

test("addresses, headers and passwords reach no answer, export or log", async () => {
  const { gateway, tried } = await tester();
  const service = await startService();
  service.answer = (response) =>
    response
      .writeHead(401)
      .end(
        JSON.stringify(
          service.requests.map(({ url, headers }) => [url, headers.authorization, headers["x-key"]]),
        ),
      );
  const url = `${service.url.replace("//", "//me:s3cr3t-pass@")}/s3cr3t-path?key=s3cr3t-key`;
  const hook = { kind: "webhook", url, headers: { "X-Key": "Key s3cr3t-header" } };
  const rude = await startService();
  rude.answer = (response) => response.destroy();
  const told = [await tried(hook), await tried({ ...hook, url: `${rude.url}/s3cr3t` })];
  expect(service.requests[0].headers.authorization).toBe(`Basic ${btoa("me:s3cr3t-pass")}`);
  for (const wrong of [
    { url: "s3cr3t" },
    { headers: { A: "s3cr3t\n" } },
    { kind: "mail" },
    { kind: "s3cr3t" },
  ]) {
    const { status, body } = await gateway.http("PUT", "/recipients/it", { ...hook, ...wrong });
    told.push(body);
    expect(status).toBe(400);
  }
  for (const path of ["/recipients", "/setup", "/health", "/activity?from=0"])
    told.push(await gateway.get(path));
  expect(statSync(join(gateway.dataDir, "simulated/recipients.json")).mode & 0o077).toBe(0);

  const dataDir = scratchFolder();
  writeFileSync(
    join(dataDir, "recipients.json"),
    JSON.stringify({ version: 1, recipients: { it: { kind: "slack", url: "s3cr3t" } } }),
  );
  const damaged = await serve({ dataDir });
  expect(damaged.logged.join()).toMatch(/recipients.json/);
  expect(JSON.stringify([told, gateway.logged, damaged.logged])).not.toMatch(
    new RegExp(`s3cr3t|${btoa("me:s3cr3t-pass")}`),
  );
});

describe("mail", () => {
  async function startSmtp(options) {
    const mails = [];
    const server = new SMTPServer({
      disableReverseLookup: true,
      closeTimeout: 1,
      onAuth: ({ username, password }, _, done) =>
        password === "p@ss" ? done(null, { user: username }) : done(new Error("No")),
      async onData(stream, { secure, user, envelope }, done) {
        mails.push({
          secure,
          user,
          to: envelope.rcptTo.map(({ address }) => address),
          text: Buffer.concat(await stream.toArray()).toString(),
        });
        done();
      },
      ...options,
    }).on("error", () => {});
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => server.close());
    return { mails, place: `127.0.0.1:${server.server.address().port}` };
  }
  const mail = (url, more = {}) => ({
    kind: "mail",
    url,
    from: "pi@example.org",
    to: "a@example.org, b@example.org",
    ...more,
  });
  const PLAIN = { disabledCommands: ["STARTTLS"], allowInsecureAuth: true };

  test.each([
    ["without TLS and a password", { ...PLAIN, authOptional: true }, "smtp://", { secure: false }],
    ["with a password", PLAIN, "smtp://me:p%40ss@", { secure: false, user: "me" }],
    ["with STARTTLS and a password", {}, "smtp://me:p%40ss@", { secure: true, user: "me" }],
    ["with TLS from the start", { secure: true, authOptional: true }, "smtps://", { secure: true }],
  ])("arrives %s", async (_, options, start, expected) => {
    const tls = certificate();
    const { mails, place } = await startSmtp({ ...tls, ...options });
    expect(await sendByMail(mail(start + place, { ca: tls.cert }), MESSAGE, PATIENCE)).toMatchObject({
      delivered: true,
      status: 250,
    });
    expect(mails).toMatchObject([{ ...expected, to: ["a@example.org", "b@example.org"] }]);
    expect(mails[0].text.split("\r\n\r\n")[0]).toMatch(/^Subject: =\?UTF-8/m);
  });

  test("that only some of its addresses take does not count as delivered, and is not repeated", async () => {
    const onRcptTo = ({ address }, _session, done) =>
      done(address.startsWith("b") ? Object.assign(new Error("Who?"), { responseCode: 550 }) : undefined);
    const { place } = await startSmtp({ ...PLAIN, authOptional: true, onRcptTo });
    expect(await sendByMail(mail(`smtp://${place}`), MESSAGE, PATIENCE)).toEqual({
      delivered: false,
      status: 550,
      answer: "550 Who?",
      outcome: "The server took it for 1 of 2 addresses, and answered 550 for address 2.",
    });
  });

  test("tells a wrong password, a strange certificate, a busy server and a silent one apart", async () => {
    const { tried } = await tester({ timing: { ...BRISK, deliveryLimit: 3000 } });
    const tls = certificate();
    const { mails, place } = await startSmtp(tls);
    expect(await tried(mail(`smtp://me:wrong@${place}`, { ca: tls.cert }))).toMatchObject({
      status: 535,
      outcome: expect.stringMatching(/password/),
    });
    expect((await tried(mail(`smtp://me:p%40ss@${place}`))).outcome).toMatch(/certificate/);
    const onMailFrom = (_address, _session, done) =>
      done(Object.assign(new Error("Later"), { responseCode: 451 }));
    const busy = await startSmtp({ ...PLAIN, authOptional: true, onMailFrom });
    expect(await sendByMail(mail(`smtp://${busy.place}`), MESSAGE, PATIENCE)).toMatchObject({
      status: 451,
      retryAfterMs: 0,
    });
    const silent = createServer((socket) => socket.resume()).listen(0, "127.0.0.1");
    await once(silent, "listening");
    onTestFinished(() => void silent.close());
    const attempt = await sendByMail(mail(`smtp://127.0.0.1:${silent.address().port}`), MESSAGE, {
      ...PATIENCE,
      wholeMs: 300,
    });
    expect([attempt.outcome, mails]).toEqual([expect.stringMatching(/in time/), []]);
  });
});
