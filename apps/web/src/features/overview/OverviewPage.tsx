import { inTreeOrder, isBrick } from "@brickdeck/protocol";
import { SearchX, Unplug } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { useLive } from "../../live/index.ts";
import { Button, Card, EmptyState, Page, TextField } from "../../ui/index.ts";
import { ConnectButton } from "../hosts/ConnectButton.tsx";
import { DeviceCard, DeviceLine } from "./DeviceCard.tsx";
import { useDating } from "./dated-states.ts";
import { Headline } from "./Headline.tsx";
import styles from "./overview.module.css";
import { ThingTile } from "./ThingTile.tsx";
import thingStyles from "./things.module.css";
import { matcherOf, searchTextOf, thingsOf } from "./things.ts";

export function OverviewPage(): ReactElement {
  const { cards, listed, things, online, linked, simulated } = useLive(
    ({ devices, links, setup, simulated }) => {
      const bricklets = inTreeOrder([...devices.values()])
        .filter((device) => !isBrick(device))
        .sort((a, b) => Number(!a.name) - Number(!b.name));
      const supported = bricklets.filter((device) => device.supported);
      const entriesOf = (some: typeof bricklets): { uid: string; text: string }[] =>
        some.map((device) => ({ uid: device.uid, text: searchTextOf(device, setup) }));
      return {
        cards: entriesOf(supported),
        listed: entriesOf(bricklets.filter((device) => !device.supported)),
        things: thingsOf(supported, setup),
        online: bricklets.filter((device) => device.online).length,
        linked: links.some(({ state }) => state === "connected"),
        simulated,
      };
    },
  );
  useDating(useMemo(() => things.filter(({ quantity }) => !quantity).map(({ id }) => id), [things]));
  const [search, setSearch] = useState("");
  const matches = matcherOf(search);
  const count = cards.length + listed.length;
  if (count === 0) {
    return (
      <Page title="Overview">
        <EmptyState icon={Unplug} title="No Bricklets yet" action={<ConnectButton />}>
          {linked
            ? "brickd answers, but shows no Bricklets. Check the Brick's USB cable; devices appear here by themselves."
            : "They appear here by themselves as soon as a brickd answers."}
        </EmptyState>
      </Page>
    );
  }
  const advice =
    things.length > 0 ? "" : ` Open one to ${simulated ? "play its inputs" : "say what is wired to it"}.`;
  return (
    <Page
      title="Overview"
      subtitle={`${online} of ${count} Bricklets online.${advice}`}
      actions={
        <div className={styles.search}>
          <TextField
            type="search"
            label="Search the overview"
            hideLabel
            placeholder="Search"
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
        </div>
      }
    >
      <Headline things={things} />
      {things.some(matches) && (
        <ul className={thingStyles.things} aria-label="Named things">
          {things.map((thing) => (
            <ThingTile key={thing.id} thing={thing} hidden={!matches(thing)} />
          ))}
        </ul>
      )}
      {![...things, ...cards, ...listed].some(matches) && (
        <EmptyState
          icon={SearchX}
          title="Nothing found"
          action={<Button onClick={() => setSearch("")}>Show all</Button>}
        >
          Search for a name, a kind such as door, a model or a UID.
        </EmptyState>
      )}
      <ul className={styles.cards} hidden={!cards.some(matches)}>
        {cards.map((card) => (
          <DeviceCard key={card.uid} uid={card.uid} hidden={!matches(card)} />
        ))}
      </ul>
      {listed.some(matches) && (
        <Card title="Only listed" hint="Brickdeck leaves these alone.">
          <ul className={styles.lines}>
            {listed.map((line) => (
              <DeviceLine key={line.uid} uid={line.uid} hidden={!matches(line)} />
            ))}
          </ul>
        </Card>
      )}
    </Page>
  );
}
