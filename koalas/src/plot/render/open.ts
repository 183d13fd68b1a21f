import { pathToFileURL } from "node:url";
import { KoalasError } from "@koalas-ts/core";

const DESKTOP_VARIABLES = ["DISPLAY", "WAYLAND_DISPLAY", "BROWSER", "WSL_DISTRO_NAME"];

export async function openInBrowser(page: string): Promise<void> {
  // There the opener fails without a word.
  if (process.platform === "linux" && !DESKTOP_VARIABLES.some((name) => process.env[name]))
    throw new KoalasError(
      `There is no desktop to show the chart on. It is saved as ${page}, and save() writes it elsewhere.`,
    );
  const { default: open } = await import("open");
  await open(pathToFileURL(page).href);
}
