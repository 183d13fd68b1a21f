import { MissingDependencyError } from "./errors.js";

/** Loads an optional peer dependency on first use. `purpose` names the call that needs it. */
export async function importOptional<Module>(name: string, purpose: string, advice = ""): Promise<Module> {
  try {
    return (await import(name)) as Module;
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw cause;
    const message = `${purpose} needs the package ${name}. Install it with \`npm install ${name}\`. ${advice}`;
    throw new MissingDependencyError(message.trim(), { cause });
  }
}
