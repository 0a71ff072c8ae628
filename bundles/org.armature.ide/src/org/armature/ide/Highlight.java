package org.armature.ide;

/** The style of a token. Only a comment can span several lines. */
public record Highlight(TextRange range, Style style) {
  /** What a token is. */
  public enum Style {
    KEYWORD,
    ENTITY,
    TYPE,
    /** The name of an instance, where it is defined. */
    DEFINITION,
    REFERENCE,
    ATTRIBUTE,
    /** An enumeration item or a logical. */
    ITEM,
    STRING,
    NUMBER,
    COMMENT
  }
}
