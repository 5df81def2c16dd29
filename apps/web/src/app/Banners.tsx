import type { ReactElement } from "react";
import { ConnectButton } from "../features/hosts/ConnectButton.tsx";
import { RemoveHostButton } from "../features/hosts/RemoveHostButton.tsx";
import { SimulationBanner } from "../features/simulate/SimulationBanner.tsx";
import { useLive, useMayOperate } from "../live/index.ts";
import { Notice } from "../ui/index.ts";

/** What is true of every page: the gateway is away, a host is down, or this is only a simulation. */
export function Banners(): ReactElement {
  const { connection, simulated, problems, down } = useLive(({ connection, simulated, problems, links }) => ({
    problems,
    connection,
    simulated,
    down: links.filter(({ problem }) => problem),
  }));
  const mayOperate = useMayOperate();
  if (connection === "offline") {
    return (
      <Notice tone="danger" title="The gateway does not answer.">
        Every value is unknown, and no command is sent. This page keeps trying; check that Brickdeck is
        running.
      </Notice>
    );
  }
  return (
    <>
      {connection === "live" && !mayOperate && (
        <Notice title="View only.">To change things, open an operator's sign-in link on this screen.</Notice>
      )}
      {simulated && <SimulationBanner connect={<ConnectButton />} />}
      {problems.map((problem) => (
        <Notice key={problem} tone="danger">
          {problem}
        </Notice>
      ))}
      {down.map((link) => (
        <Notice key={link.address} tone="danger" action={<RemoveHostButton link={link} />}>
          {link.problem?.message} Brickdeck keeps trying.
        </Notice>
      ))}
    </>
  );
}
