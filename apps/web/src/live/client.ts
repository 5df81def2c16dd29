import { BrickdeckClient } from "@brickdeck/protocol";

/** The page's one connection to the gateway. It lives outside React, for as long as the page does. */
export const client = new BrickdeckClient({
  url: new URL(".", document.baseURI).href,
  openSocket: (url) => new WebSocket(url),
});
