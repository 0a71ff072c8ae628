package org.armature.mapping.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.EnumerationType;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** The strings on which both directions agree. docs/mapping.md lists them for users. */
public final class Conventions {
  // From the modules' mapping tables.
  static final String PART = "part";
  static final String DOCUMENT = "document";
  static final String BEHAVIOUR = "Behaviour";
  static final String PART_DEFINITION = "part definition";
  static final String ADDITIONAL_CONTEXT = "additional context";
  static final String ALTERNATIVE_SHAPE = "alternative shape representation";
  static final String DEFINITIONAL_USAGE = "definitional part view usage";
  static final String SUPPLIED_ITEM = "supplied item";
  static final String SUPPLIED_DOCUMENT = "supplied document";
  static final String VERSION_ROLE = "version";
  static final String EXTENT_ASSOCIATION = "model extent association";
  static final String EXTENT_REPRESENTATION = "model extent representation";
  static final String EXTENT_VALUE = "model extent value";

  // What AP242 needs and the ARM does not give.
  static final String APPLICATION = "managed model based 3d engineering";
  static final String PROTOCOL = "ap242_managed_model_based_3d_engineering";
  public static final String LONG_FORM = PROTOCOL + "_mim_lf";
  static final String DISCIPLINE = "mechanical";
  static final String MADE_UP_ID = "auto:";
  static final String NO_SHAPE = "shape not stated";
  static final String NOT_PLACED = "place not stated";

  // Our own, where the tables would not bring the ARM data back.
  static final String PLAIN_PRODUCT = "product of no kind";
  static final String KIND_CATEGORY = "kind of product";
  static final String SAME_CATEGORY = "same category";
  static final String PLAIN_RELATIONSHIP = "plain relationship";
  static final String NO_RELATION_TYPE = "relation type not stated";
  static final String NO_PRIORITY = "priority not stated";
  static final String NO_QUANTITY = "quantity not stated";
  static final String STAGE_IN_WORDS = "stage in free words";
  static final String DOMAIN_IN_WORDS = "domain in free words";
  static final String UNIT_REMARK = "remark on unit: ";
  static final String UNIT_IS_SI = "SI";
  static final String UNIT_IS_PLAIN = "not context dependent";
  static final String UNIT_IS_CALLED = "called ";
  static final String STANDS_FOR = "stands for ";

  private static final String SEPARATOR = "; ";
  private static final Pattern MADE_UP = Pattern.compile(MADE_UP_ID + "\\d+");

  private Conventions() {}

  /**
   * An optional string for an attribute that the MIM requires. Unset becomes '', as in every CAD
   * file, so a string that is empty or all spaces gains one space.
   */
  static String required(@Nullable Object optional) {
    if (optional instanceof String text) {
      return isSpaces(text) ? text + " " : text;
    }
    return "";
  }

  /** Undoes {@link #required}. */
  static @Nullable Object optional(@Nullable Object required) {
    if (required instanceof String text && isSpaces(text)) {
      return text.isEmpty() ? null : text.substring(1);
    }
    return required;
  }

  static boolean isMadeUpId(@Nullable Object id) {
    return id instanceof String text
        && text.startsWith(MADE_UP_ID)
        && MADE_UP.matcher(text).matches();
  }

  static boolean isSupplied(@Nullable Object relationType) {
    return SUPPLIED_ITEM.equals(relationType) || SUPPLIED_DOCUMENT.equals(relationType);
  }

  static String join(List<String> remarks) {
    return String.join(SEPARATOR, remarks);
  }

  static boolean says(@Nullable Object remarks, String remark) {
    return remarks instanceof String text
        && text.contains(remark)
        && List.of(text.split(SEPARATOR)).contains(remark);
  }

  /** An enumeration item as the MIM spells it. */
  static String words(Symbol item) {
    return item.toString().replace('_', ' ');
  }

  /** The item of an ARM enumeration that the MIM spells so, if any. */
  static @Nullable Symbol item(String enumeration, @Nullable Object words) {
    if (BundledSchemas.arm().type(enumeration) instanceof EnumerationType type) {
      for (Symbol item : type.items()) {
        if (words(item).equals(words)) {
          return item;
        }
      }
    }
    return null;
  }

  private static boolean isSpaces(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) != ' ') {
        return false;
      }
    }
    return true;
  }
}
