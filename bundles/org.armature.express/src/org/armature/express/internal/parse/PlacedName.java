package org.armature.express.internal.parse;

import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.language.syntax.impl.NameImpl;
import org.armature.schema.Names;

/** A name that knows where it stands. Every {@link Name} in a parsed tree is one. */
public final class PlacedName extends NameImpl {
  private final ParsedSchema schema;
  private final int offset;
  private final String key;

  PlacedName(ParsedSchema schema, int offset, String spelling) {
    this.schema = schema;
    this.offset = offset;
    key = Names.lower(spelling);
  }

  public static PlacedName of(Name name) {
    return (PlacedName) name;
  }

  /** The name in lower case. */
  public static String key(Name name) {
    return of(name).key;
  }

  public static boolean same(Name one, Name other) {
    return key(one).equals(key(other));
  }

  public ParsedSchema schema() {
    return schema;
  }

  public int offset() {
    return offset;
  }

  public int end() {
    return offset + key.length();
  }

  public static String place(Name name) {
    return of(name).schema.source().place(of(name).offset);
  }
}
