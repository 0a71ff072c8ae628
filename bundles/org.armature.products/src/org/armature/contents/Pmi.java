package org.armature.contents;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The product and manufacturing information of a file, in the file's order. */
public interface Pmi {
  List<Datum> datums();

  List<Dimension> dimensions();

  List<Tolerance> tolerances();

  /** How many annotations are drawn, but tied to nothing that a program can read. */
  int pictureOnly();

  /** What is left out, and why. */
  List<String> notes();

  /** What datums, dimensions and tolerances have in common. */
  interface Annotation {
    /** Its name in the file, such as {@code #12}; null for an inline instance. */
    @Nullable String instance();

    /** Such as {@code datum}, {@code diameter} or {@code surface_profile}. */
    String kind();

    /** The annotation as a drawing shows it. */
    String text();

    /** The id of the part that it belongs to, or else that part's name. */
    @Nullable String part();

    /** The names of the faces, or of the other geometry, that it applies to. */
    List<String> faces();

    /** The same in words, such as {@code 2 cylindrical faces}. */
    String appliesTo();
  }

  /** A datum, with the faces of its feature or its targets. */
  interface Datum extends Annotation {
    String label();
  }

  /** A size, a distance or an angle. A number that the file does not give is null. */
  interface Dimension extends Annotation {
    @Nullable Double nominal();

    /** The least size that is allowed. */
    @Nullable Double lowerLimit();

    @Nullable Double upperLimit();

    /** That of the three numbers, such as {@code mm}, {@code inch} or {@code degree}. */
    @Nullable String unit();
  }

  /** A geometric tolerance. */
  interface Tolerance extends Annotation {
    /** The width of its zone; null if the file gives none. */
    @Nullable Double magnitude();

    @Nullable String unit();

    /** The labels in their order of precedence. A common datum is like {@code A-B}. */
    List<String> datums();
  }
}
