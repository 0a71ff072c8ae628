package org.armature.engine.internal.explain;

import org.jspecify.annotations.Nullable;

/**
 * A noun phrase for a value.
 *
 * @param path the attributes and indexes that lead from the head to the value; may be empty
 */
record Term(Kind kind, String head, String path) {
  static final Term MEMBER = new Term(Kind.MEMBER, "it", "");

  /** Starts a remark on an instance, which would only be in the way of one of its attributes. */
  static final String USING = " (which uses ";

  /** What the head is. */
  enum Kind {
    /** The instance that the finding is on, whose attributes need no owner. */
    SUBJECT,
    /** Any member of an aggregate, as a relative clause describes it. */
    MEMBER,
    /** An instance by its name, or a value as it is. */
    VALUE,
    OTHER
  }

  static Term of(String phrase) {
    return new Term(Kind.OTHER, phrase, "");
  }

  static Term value(@Nullable Object value) {
    return new Term(Kind.VALUE, Words.value(value), "");
  }

  Term attribute(String name) {
    int gloss = kind == Kind.VALUE ? head.indexOf(USING) : -1;
    return new Term(
        kind,
        gloss < 0 ? head : head.substring(0, gloss),
        path.isEmpty() ? name : path + "." + name);
  }

  Term element(String index) {
    return path.isEmpty()
        ? of("member " + index + " of " + this)
        : new Term(kind, head, path + "[" + index + "]");
  }

  /** The same without an instance's entity, where that is said otherwise. */
  Term briefly() {
    if (kind == Kind.SUBJECT) {
      return new Term(kind, "this instance", path);
    }
    int name = kind == Kind.VALUE ? head.indexOf(" #") : -1;
    return name > 0 && head.indexOf(' ') == name && Character.isLetter(head.charAt(0))
        ? new Term(kind, head.substring(name + 1), path)
        : this;
  }

  boolean showsValue() {
    return path.isEmpty() && (kind == Kind.VALUE || kind == Kind.SUBJECT);
  }

  @Override
  public String toString() {
    if (path.isEmpty()) {
      return head;
    }
    return switch (kind) {
      case SUBJECT -> path;
      case MEMBER -> "its " + path;
      default -> path + " of " + head;
    };
  }
}
