package org.armature.contents;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What has changed from one file to another. */
public interface Differences {
  /** Sorted by part. The order does not depend on that of either file. */
  List<Change> changes();

  /** Why the changes cannot be trusted, such as a part of a file that cannot be read. */
  List<String> errors();

  /** What was not compared, and why. */
  List<String> notes();

  /** One change, on the part that it belongs to. */
  interface Change {
    Kind kind();

    Subject subject();

    /** The part's id, or else its name. For a usage or a placement it is the component's. */
    String product();

    /** For a usage or a placement, the same of the assembly. */
    @Nullable String assembly();

    /** Null if it was added. */
    @Nullable String oldValue();

    /** Null if it was removed. */
    @Nullable String newValue();

    /** The change in words, without the part. */
    String message();
  }

  /** What has happened. */
  enum Kind {
    ADDED,
    REMOVED,
    CHANGED
  }

  /** What it has happened to. */
  enum Subject {
    PART,
    VERSION,
    USAGE,
    PLACEMENT,
    SHAPE,
    UNIT,
    PROPERTY,
    RELATIONSHIP,
    PMI
  }
}
