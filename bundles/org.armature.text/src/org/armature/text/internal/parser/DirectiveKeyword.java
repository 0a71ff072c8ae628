package org.armature.text.internal.parser;

import org.armature.text.parser.antlr.internal.InternalArmParser;
import org.jspecify.annotations.Nullable;

/** The words that begin a statement which is no instance. Anywhere else they are plain words. */
public enum DirectiveKeyword {
  SCHEMA(InternalArmParser.Schema, "schema arm"),
  IMPORT(InternalArmParser.Import, "import \"stock.arm\""),
  HEADER(InternalArmParser.Header, "header FILE_SCHEMA([\"AUTOMOTIVE_DESIGN\"])"),
  ANCHOR(InternalArmParser.Anchor, "anchor \"<top>=#1\""),
  REFERENCE(InternalArmParser.Reference, "reference #70 \"other.stp#top\""),
  DATA(InternalArmParser.Data, "data [\"name\", [\"AUTOMOTIVE_DESIGN\"]]"),
  SIGNATURE(InternalArmParser.Signature, "signature \"content\"");

  private static final DirectiveKeyword[] ALL = values();

  private final int parserType;
  private final String example;

  DirectiveKeyword(int parserType, String example) {
    this.parserType = parserType;
    this.example = example;
  }

  int parserType() {
    return parserType;
  }

  String example() {
    return example;
  }

  /** The keyword that a stretch of text spells in any letter case. */
  static @Nullable DirectiveKeyword at(String text, int start, int end) {
    for (DirectiveKeyword keyword : ALL) {
      String name = keyword.name();
      if (name.length() == end - start && text.regionMatches(true, start, name, 0, end - start)) {
        return keyword;
      }
    }
    return null;
  }
}
