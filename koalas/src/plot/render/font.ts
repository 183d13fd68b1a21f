// Charts carry their own font, so they look the same on a machine that has none.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type * as OpenType from "opentype.js";
import { FONT } from "../spec/theme.js";

export const resolvePackage = (name: string): string => createRequire(import.meta.url).resolve(name);

export interface ChartFont {
  readonly file: string;
  /** The text's width, in multiples of the font's size. */
  readonly widthOf: (text: string) => number;
  /** A CSS rule that holds the glyphs for this text alone. */
  readonly embeddedFor: (text: string) => string;
}

let loaded: Promise<ChartFont> | undefined;

export const loadFont = (): Promise<ChartFont> => (loaded ??= readFont());

async function readFont(): Promise<ChartFont> {
  const opentype = createRequire(import.meta.url)("opentype.js") as typeof OpenType;
  const file = resolvePackage("dejavu-fonts-ttf/ttf/DejaVuSans.ttf");
  const font = opentype.parse(new Uint8Array(await readFile(file)).buffer);
  const has = (character: string): boolean => font.charToGlyphIndex(character) > 0;
  // What the font lacks is mostly East Asian or an emoji, and so a square.
  const advanceOf = (character: string): number =>
    has(character) ? font.charToGlyph(character).advanceWidth! / font.unitsPerEm : 1;
  return {
    file,
    widthOf: (text) => [...text].reduce((width, character) => width + advanceOf(character), 0),
    embeddedFor: (text) => {
      // A script whose letters join needs tables that a subset lacks, so it is left to the viewer's fonts.
      const characters = [...new Set(text)].filter((character) => has(character) && STANDS_ALONE.test(character));
      return `@font-face{font-family:"${FONT}";src:url(data:font/otf;base64,${subset(opentype, font, characters)})}`;
    },
  };
}

const STANDS_ALONE = /^(?=[\0-\uffff])[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}]/u;

function subset({ Font, Glyph }: typeof OpenType, font: OpenType.Font, characters: readonly string[]): string {
  const copy = ({ advanceWidth, path }: OpenType.Glyph, name: string, unicode?: number): OpenType.Glyph =>
    new Glyph({ name, unicode, advanceWidth, path });
  const glyphs = characters
    .toSorted()
    .map((character, i) => copy(font.charToGlyph(character), `g${i}`, character.codePointAt(0)));
  const { unitsPerEm, ascender, descender } = font;
  const names = { familyName: FONT, styleName: "Regular" };
  const made = new Font({
    ...names,
    unitsPerEm,
    ascender,
    descender,
    glyphs: [copy(font.glyphs.get(0), ".notdef"), ...glyphs],
  });
  return withoutDates(Buffer.from(made.toArrayBuffer())).toString("base64");
}

/** Blanks the dates in a font's `head` table, and the checksums over them, so that a chart is always the same bytes. */
function withoutDates(font: Buffer): Buffer {
  const entry = font.indexOf("head");
  const table = font.readUInt32BE(entry + 8);
  return font
    .fill(0, entry + 4, entry + 8)
    .fill(0, table + 8, table + 12)
    .fill(0, table + 20, table + 36);
}
