package org.armature.mapping.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.EnumerationType;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** How the MIM's strings spell what the ARM has no string for, in both directions. */
public final class MimStrings {
  public static final String MADE_UP_ID = "auto:";

  private static final String SEPARATOR = "; ";
  private static final Pattern MADE_UP = Pattern.compile(MADE_UP_ID + "\\d+");

  private MimStrings() {}

  /**
   * An optional string for an attribute that the MIM requires. Unset becomes '', as in every CAD
   * file, so a string that is empty or all spaces gains one space.
   */
  public static String required(@Nullable Object optional) {
    if (optional instanceof String text) {
      return isSpaces(text) ? text + " " : text;
    }
    return "";
  }

  /** Undoes {@link #required}. */
  public static @Nullable Object optional(@Nullable Object required) {
    if (required instanceof String text && isSpaces(text)) {
      return text.isEmpty() ? null : text.substring(1);
    }
    return required;
  }

  public static boolean isMadeUpId(@Nullable Object id) {
    return id instanceof String text && MADE_UP.matcher(text).matches();
  }

  public static String join(List<String> remarks) {
    return String.join(SEPARATOR, remarks);
  }

  public static boolean says(@Nullable Object remarks, String remark) {
    return remarks instanceof String text && List.of(text.split(SEPARATOR)).contains(remark);
  }

  /** An enumeration item as the MIM spells it. */
  public static String words(Symbol item) {
    return item.toString().replace('_', ' ');
  }

  /** The item of an ARM enumeration that the MIM spells so, if any. */
  public static @Nullable Symbol item(String enumeration, @Nullable Object words) {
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
    return text.isEmpty() || text.charAt(0) == ' ' && text.chars().allMatch(c -> c == ' ');
  }
}
