// Made-up films, casts and ratings, as two tab-separated files with no header.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { seededRandom } from "../support.js";

const MOODS = ["Silent", "Last", "Crimson", "Hidden", "Électrique", "'Lucky'"];
const THINGS = ["Harbour", "Orchard", "Signal", "Winter", "Frontier", "Café", "Lantern", "Tide"];

export function generateFilms(folder) {
  const { between } = seededRandom(1895);
  const [roles, ratings] = [[], []];
  for (const title of MOODS.flatMap((mood) => THINGS.map((thing) => `The ${mood} ${thing}`))) {
    const year = between(2001, 2008);
    // The lower an actor's number, the busier the actor.
    const cast = new Set(Array.from({ length: between(2, 4) }, () => between(1, between(1, 30))));
    roles.push(...[...cast].map((actor) => `Actor ${String(actor).padStart(2, "0")}\t${title}\t${year}\n`));
    if (between(1, 10) > 1) ratings.push(`${between(1000, 99999) / 10000}\t${title}\t${year}\n`);
  }
  writeFileSync(join(folder, "movies.tsv"), roles.join(""));
  writeFileSync(join(folder, "movie-ratings.tsv"), ratings.join(""));
  return folder;
}
