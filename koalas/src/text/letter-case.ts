// Python's changes and tests of case.
import * as core from "@koalas-ts/core";
import { call, type Expr, text, when } from "@koalas-ts/core";
import { allMatches, concat, joined, lengthOf, mapItems, matches, plus, substring } from "./build.js";
import { CASED, LOWER, TITLE, UPPER } from "./characters.js";

export const lower = (value: Expr): Expr => call("lower", value);
export const upper = (value: Expr): Expr => call("upper", value);

const translated = (value: Expr, from: string, to: string): Expr => call("translate", value, text(from), text(to));

const TITLE_LETTERS = "ǅǈǋǲᾈᾉᾊᾋᾌᾍᾎᾏᾘᾙᾚᾛᾜᾝᾞᾟᾨᾩᾪᾫᾬᾭᾮᾯᾼῌῼ";
const WITH_TITLE_FORM = TITLE_LETTERS.toLowerCase();
const GEORGIAN = "\u10d0-\u10ff";
const CHEROKEE = "\u13a0-\u13fd\uab70-\uabbf";

/** The form of one character that starts a word: `ß` gives `Ss`, and `ǆ` has one of its own. */
function titleForm(character: Expr): Expr {
  const [small, capital] = [lower(character), upper(character)];
  return core.caseWhen(
    [
      [matches(character, "[\\x00-\\x7fŉ]"), capital],
      [matches(character, `[${GEORGIAN}]`), character],
      [matches(small, `[${WITH_TITLE_FORM}]`), translated(small, WITH_TITLE_FORM, TITLE_LETTERS)],
    ],
    concat(substring(capital, 1, 1), translated(lower(substring(capital, 2)), "ι", "\u0345")),
  );
}

export function capitalize(value: Expr): Expr {
  const first = substring(value, 1, 1);
  // The whole is lowered, since the form of a sigma depends on the letters before it.
  return concat(titleForm(first), substring(lower(value), plus(lengthOf(lower(first)), 1)));
}

/** Changes each run of the characters of a set, and each run of the others. */
const mapRuns = (value: Expr, members: string, map: (run: Expr) => Expr): Expr =>
  joined(mapItems(allMatches(value, `[${members}]+|[^${members}]+`), map));

export function title(value: Expr): Expr {
  // Plain words, the commonest case, need no cutting up.
  return when(matches(value, "\\A[A-Za-z ]*\\z"), call("initcap", value), mapRuns(value, CASED, capitalize));
}

export function swapcase(value: Expr): Expr {
  const runs = allMatches(value, `[${UPPER}]+|[${LOWER}]+|[^${UPPER}${LOWER}]+`);
  const swap = (run: Expr): Expr =>
    core.caseWhen(
      [
        [matches(run, `[${UPPER}]`), lower(run)],
        [matches(run, `[${LOWER}]`), upper(run)],
      ],
      run,
    );
  return joined(mapItems(runs, swap));
}

/** Going through the capitals spells out letters such as `ß`. Only a dotless i and Cherokee fold otherwise. */
export function casefold(value: Expr): Expr {
  const fold = (run: Expr): Expr =>
    when(
      matches(run, `[ı${CHEROKEE}]`),
      translated(upper(run), "I", "ı"),
      translated(lower(upper(lower(run))), "ς", "σ"),
    );
  return mapRuns(value, `ı${CHEROKEE}`, fold);
}

const hasOnly = (value: Expr, wanted: string, unwanted: string): Expr =>
  core.and(matches(value, `[${wanted}]`), core.not(matches(value, unwanted)));

export const isLower = (value: Expr): Expr => hasOnly(value, LOWER, `[${UPPER}${TITLE}]`);
export const isUpper = (value: Expr): Expr => hasOnly(value, UPPER, `[${LOWER}${TITLE}]`);
export const isTitle = (value: Expr): Expr =>
  hasOnly(value, CASED, `[${CASED}][${UPPER}${TITLE}]|(?:\\A|[^${CASED}])[${LOWER}]`);
