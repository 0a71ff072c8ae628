package org.armature.contents;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bill of materials of a file, and of the files that it refers to. */
public interface PartsList {
  /** Each assembly, followed by its components. A quantity is for one of the row's assembly. */
  List<Row> rows();

  /** One row for each part, assemblies included, with its total quantity. */
  List<Row> totals();

  /** Why the list is wrong or has gaps, such as a cycle. Each sentence starts with its file. */
  List<String> errors();

  /** What else is left out, such as the content of a file that is missing. */
  List<String> notes();

  /** One line of a parts list. A text that the file does not give is null. */
  interface Row {
    /** Zero at the top. In the totals it is the deepest level at which the part is used. */
    int level();

    @Nullable String id();

    @Nullable String name();

    @Nullable String version();

    /** Null if it is given in words, which {@link #unit} then holds. */
    @Nullable BigDecimal quantity();

    /** The unit of the quantity; null for a number of pieces. */
    @Nullable String unit();

    List<String> referenceDesignators();

    @Nullable String material();

    /** What the part is made from, with the preferred stock first. */
    @Nullable String stock();

    /** The unit in which the part's shape is given, such as {@code mm} or {@code inch}. */
    @Nullable String lengthUnit();

    /** The other file that holds the part, as the reference to it spells it. */
    @Nullable String file();

    /** The part's own properties by name. Validation properties are not among them. */
    Map<String, String> properties();

    /** The name of the part's view in its file, such as {@code #12}. */
    @Nullable String instance();

    /** Whether it has components. */
    boolean isAssembly();

    /** Whether its components are left out here, because an earlier row lists them. */
    boolean isListedAbove();
  }
}
