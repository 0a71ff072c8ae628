package org.armature.ide.internal.arm;

import org.armature.ide.internal.Range;
import org.armature.schema.Slot;
import org.armature.schema.Type;
import org.armature.text.internal.parse.Token;
import org.jspecify.annotations.Nullable;

/**
 * A token, what it is, and what may come after it.
 *
 * @param block the innermost instance in braces after the token
 * @param slot the attribute that the token names, or to whose value it belongs
 * @param type what is expected of the token if it is a value, and of a value that follows it
 */
record Step(
    Token token,
    Role role,
    Next next,
    @Nullable Block block,
    @Nullable Slot slot,
    @Nullable Type type) {
  /** What a token is. */
  enum Role {
    KEYWORD,
    ENTITY,
    TYPE,
    DEFINITION,
    ATTRIBUTE,
    /** A word or an instance number that is a value. */
    NAME,
    OTHER
  }

  /** What may follow a token. */
  enum Next {
    STATEMENT,
    ENTITY,
    ATTRIBUTE,
    VALUE,
    NOTHING
  }

  Range range() {
    return new Range(token.start(), token.end());
  }
}
