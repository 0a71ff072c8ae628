package org.armature.ide.internal;

import java.util.List;

/**
 * A completion.
 *
 * @param detail a few words beside the label, such as a type
 * @param documentation plain text, or an empty string
 * @param range what the text replaces
 * @param text its lines end in LF and are not indented to the cursor's line
 * @param blanks the parts of the text that the user should fill in, in order
 */
public record Proposal(
    String label,
    Kind kind,
    String detail,
    String documentation,
    Range range,
    String text,
    List<Range> blanks) {
  /** What is proposed. */
  public enum Kind {
    KEYWORD,
    ENTITY,
    TEMPLATE,
    ATTRIBUTE,
    INSTANCE,
    ITEM,
    STRING,
    TYPE
  }
}
