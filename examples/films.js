// Joins films' casts to their ratings.
// node examples/films.js [folder with movies.tsv and movie-ratings.tsv] [output folder]
import { join } from "node:path";
import * as ks from "koalas-ts";
import { generateFilms } from "./data/films.js";
import { runExample, show } from "./support.js";

// A quote in these files is part of a name or a title.
const QUOTE_NONE = 3;

// A long cast would otherwise push the titles out of a printed table.
ks.set_option("display.max_columns", null);
ks.set_option("display.width", 120);

const readTable = (path, names) =>
  ks.read_csv(path, { sep: "\t", header: null, names, quoting: QUOTE_NONE, dtype: { title: "str" } });

/** Each year's film with the highest rating, among those whose cast is known. */
function bestOfEachYear(ratings, roles) {
  const casts = roles.sort_values("actor").groupby(["title", "year"]).get("actor").agg("list").str.join("; ");
  const films = ratings.merge(casts.reset_index({ name: "cast" }), { on: ["title", "year"] });
  const isBest = films.get("rating").eq(films.groupby("year").get("rating").transform("max"));
  return films.get(isBest).sort_values(["year", "title"]).set_index("year");
}

await runExample(generateFilms, async (folder, output) => {
  const roles = await readTable(join(folder, "movies.tsv"), ["actor", "title", "year"]);
  const ratings = await readTable(join(folder, "movie-ratings.tsv"), ["rating", "title", "year"]);

  await show("The busiest actors", roles.groupby("actor").size().sort_values({ ascending: false }).head(5));

  const films = roles.groupby("year").get("title").nunique().rename("films");
  await show("Films a year, lately", films.tail(5));
  await films.plot.area({ title: "Films a year" }).save(join(output, "films-a-year.svg"));

  const best = bestOfEachYear(ratings, roles);
  await show("The best film of each year, lately", best.tail(8));
  await best.to_csv(join(output, "best-films.csv"));
});
