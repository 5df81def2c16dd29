import { create } from "zustand";
import { recall, remember } from "./storage.ts";

export type Theme = "light" | "dark";
export type ThemeChoice = Theme | "system";

const STORAGE_KEY = "brickdeck.theme.v1";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

function rememberedChoice(): ThemeChoice {
  const stored = recall(STORAGE_KEY);
  return stored === "light" || stored === "dark" ? stored : "system";
}

function apply(choice: ThemeChoice): { choice: ThemeChoice; theme: Theme } {
  const system = systemIsDark.matches ? "dark" : "light";
  const theme = choice === "system" ? system : choice;
  document.documentElement.dataset.theme = theme;
  return { choice, theme };
}

/** `theme` changes after the CSS variables have, so a canvas can read its colours again. */
export const useTheme = create(() => apply(rememberedChoice()));

systemIsDark.addEventListener("change", () => useTheme.setState(({ choice }) => apply(choice)));

export function chooseTheme(choice: ThemeChoice): void {
  useTheme.setState(apply(choice));
  remember(STORAGE_KEY, choice);
}
