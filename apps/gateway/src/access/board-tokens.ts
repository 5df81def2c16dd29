import type { Problems } from "../base/problems.ts";
import { messageOf } from "../base/system-error.ts";
import type { SetupStore } from "../setup/store.ts";
import type { Gate } from "./gate.ts";

/**
 * Revokes the tokens of each board that leaves a setup, so that a new board of that id starts with none.
 * The real and the simulated setup are each compared with themselves: a switch deletes nothing.
 */
export function endTokensWithBoards(gate: Gate, setup: SetupStore, problems: Problems): void {
  const realFolder = setup.folder;
  const boardsByFolder = new Map<string, string[]>();

  function compare(): void {
    if (setup.lost && setup.folder === realFolder) {
      // It may hold any board. The import that replaces it decides which are gone.
      boardsByFolder.set(
        realFolder,
        gate.tokens.list().flatMap(({ board }) => board ?? []),
      );
      return;
    }
    const boards = Object.keys(setup.current.boards);
    const deleted = boardsByFolder.get(setup.folder)?.filter((id) => !boards.includes(id)) ?? [];
    boardsByFolder.set(setup.folder, boards);
    if (deleted.length === 0) return;
    try {
      gate.revokeBoards(deleted);
    } catch (error) {
      problems.report(
        "board tokens",
        `The tokens of a deleted board cannot be revoked (${messageOf(error)}). Remove them with \`brickdeck token revoke\`, and restart.`,
      );
    }
  }

  compare();
  setup.on("changed", compare);
  setup.on("moved", () => {
    // The simulated setup is read anew each time, while an import can change the real one from afar.
    if (setup.folder !== realFolder) boardsByFolder.delete(setup.folder);
    queueMicrotask(compare);
  });
}
