import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type * as closuresModule from "../../callbacks/closures/serialize.js";
import { LIBRARY_VARIABLE, needsLibrary } from "../../callbacks/library.js";
import { RESULTS_DESCRIPTOR } from "../../callbacks/pipes.js";
import { FAILURE_MARK, type Job, runWorker } from "../../callbacks/worker.js";
import { DEFAULT_SETTINGS } from "../../session/settings.js";
import { sharedWork } from "../cancellation.js";
import type { Settings } from "../engine.js";
import { uploadArtifact } from "./connect/artifacts.js";
import type { ConnectClient } from "./connect/client.js";
import { libraryLoader } from "./library-script.js";

/** The setting that says where Node is on the executors, when it is not on their PATH. */
const NODE_SETTING = "spark.koalas.node";

const shellText = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** apache-arrow's build in one file, so that executors need no package installed. */
function arrowLibrary(): Promise<Buffer> {
  return readFile(join(dirname(createRequire(import.meta.url).resolve("apache-arrow")), "Arrow.esnext.min.js"));
}

type Closures = typeof closuresModule;

/** A copy of the worker and of the job, which needs nothing on the executor but Node. */
function plainScript(job: Job, { serialize }: Closures): string {
  const { statements, result } = serialize([runWorker, job]);
  return `${statements}\n${result}[0](${result}[1]);`;
}

/** A copy of the job alone, for the worker of the executor's own installation. */
async function libraryScript(job: Job, settings: Settings, { serialize, LibraryRules }: Closures): Promise<string> {
  // Other settings may hold secrets, and mean nothing to the embedded engine.
  const meaningful = new Map([...settings].filter(([name]) => DEFAULT_SETTINGS.has(name)));
  const { statements, result } = serialize([job, meaningful], await LibraryRules.load());
  return `${libraryLoader(settings)}
$loadLibrary().then((${LIBRARY_VARIABLE}) => {
${statements}
return ${LIBRARY_VARIABLE}[0].runLibraryWorker(...${result}, $copies);
});`;
}

/** Sends jobs to a session's executors. */
export class Workers {
  private readonly uploads = new Map<string, Promise<void>>();
  private arrow: Promise<Buffer> | undefined;

  constructor(
    private readonly client: ConnectClient,
    private readonly settings: Settings,
  ) {}

  /** Uploads the job, with its variables as they are now, and gives the shell command that runs it. */
  async commandFor(job: Job): Promise<string> {
    const closures = await import("../../callbacks/closures/serialize.js");
    const usesLibrary = "mapper" in job && needsLibrary(job.mapper);
    const body = usesLibrary ? await libraryScript(job, this.settings, closures) : plainScript(job, closures);
    const timeZone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
    const script = [
      `process.env.TZ = ${JSON.stringify(timeZone)};`,
      `const ${closures.ARROW_VARIABLE} = require("./${await this.upload(await (this.arrow ??= arrowLibrary()))}");`,
      body,
    ];
    const file = await this.upload(Buffer.from(script.join("\n")));

    const { sessionId } = await this.client.server();
    const node = this.settings.get(NODE_SETTING) ?? "node";
    const missing = `Spark's executors need Node 20 or later to run JS functions, and one has no '${node}'. Install it there, or give its path in the setting ${NODE_SETTING}.`;
    const run = `exec ${shellText(node)} ${shellText(`${sessionId}/${file}`)} ${RESULTS_DESCRIPTOR}>&1 1>&2`;
    const report = `cat >/dev/null; echo ${shellText(FAILURE_MARK + JSON.stringify(missing))}`;
    return `if command -v ${shellText(node)} >/dev/null; then ${run}; else ${report}; fi`;
  }

  /** A name cannot be used again for other content, so a file is named after its content. */
  private async upload(bytes: Buffer): Promise<string> {
    const name = `koalas-${createHash("sha256").update(bytes).digest("hex").slice(0, 24)}.cjs`;
    await sharedWork(() => {
      if (!this.uploads.has(name)) {
        const upload = uploadArtifact(this.client, `files/${name}`, bytes);
        this.uploads.set(name, upload);
        upload.catch(() => this.uploads.delete(name));
      }
      return this.uploads.get(name)!;
    });
    return name;
  }
}
