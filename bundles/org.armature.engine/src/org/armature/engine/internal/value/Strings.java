package org.armature.engine.internal.value;

import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** LIKE, VALUE and FORMAT. */
public final class Strings {
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d++(\\.\\d*+([eE][+-]?\\d++)?)?");
  private static final Pattern SYMBOLIC =
      Pattern.compile("([+-]?)(\\d{1,3})(?:\\.(\\d{1,3}))?([IFE])");

  private Strings() {}

  /** Follows every way of matching at once, so that no pattern takes exponential time. */
  public static boolean like(Budget budget, String text, String pattern) {
    budget.spend((long) text.length() * pattern.length() >> 4);
    BitSet ends = new BitSet();
    ends.set(0);
    for (int at = 0; at < pattern.length() && !ends.isEmpty(); ) {
      boolean negated = pattern.charAt(at) == '!' && at + 1 < pattern.length();
      at += negated ? 1 : 0;
      boolean escaped = pattern.charAt(at) == '\\' && at + 1 < pattern.length();
      at += escaped ? 1 : 0;
      int symbol = pattern.codePointAt(at);
      at += Character.charCount(symbol);
      BitSet next = new BitSet();
      for (int end = ends.nextSetBit(0); end >= 0; end = ends.nextSetBit(end + 1)) {
        if (!escaped && symbol == '*') {
          next.set(end, text.length() + 1);
          break;
        } else if (!escaped && (symbol == '&' || symbol == '$')) {
          int space = symbol == '$' ? text.indexOf(' ', end) : -1;
          next.set(space < 0 ? text.length() : space);
        } else if (end < text.length()) {
          int actual = text.codePointAt(end);
          if ((escaped ? symbol == actual : matches(symbol, actual)) != negated) {
            next.set(end + Character.charCount(actual));
          }
        }
      }
      ends = next;
    }
    return ends.get(text.length());
  }

  private static boolean matches(int symbol, int actual) {
    return switch (symbol) {
      case '@' -> Character.isLetter(actual);
      case '^' -> Character.isUpperCase(actual);
      case '#' -> actual >= '0' && actual <= '9';
      case '?' -> true;
      default -> symbol == actual;
    };
  }

  /** The number that a string spells, or null. */
  public static @Nullable Number value(String text) {
    Matcher number = NUMBER.matcher(text.strip());
    if (!number.matches()) {
      return null;
    } else if (number.group(1) == null && number.group().length() <= 18) {
      return Long.valueOf(number.group());
    }
    return Numbers.real(Double.parseDouble(number.group()));
  }

  /** Takes a symbolic format such as {@code +8.2F}, a picture such as {@code #,###.##}, or none. */
  public static @Nullable String format(Number number, String format) {
    if (format.isEmpty()) {
      return format(number, number instanceof Long ? "7I" : "10E");
    }
    Matcher symbolic = SYMBOLIC.matcher(format);
    if (!symbolic.matches()) {
      return format.indexOf('#') < 0 ? null : picture(number.doubleValue(), format);
    }
    int width = Integer.parseInt(symbolic.group(2));
    char type = symbolic.group(4).charAt(0);
    int decimals = type == 'E' ? Math.max(1, width - 7) : type == 'F' ? 2 : 0;
    if (symbolic.group(3) != null && type != 'I') {
      decimals = Integer.parseInt(symbolic.group(3));
    }
    double value = number.doubleValue();
    String digits =
        String.format(Locale.ROOT, "%." + decimals + (type == 'E' ? "E" : "f"), Math.abs(value));
    String sign = value < 0 ? "-" : symbolic.group(1).equals("+") ? "+" : " ";
    int padding = Math.max(0, width - 1 - digits.length());
    return symbolic.group(2).startsWith("0")
        ? sign + "0".repeat(padding) + digits
        : " ".repeat(padding) + sign + digits;
  }

  private static String picture(double value, String picture) {
    int dot = picture.lastIndexOf('.');
    int comma = picture.lastIndexOf(',');
    int point = dot >= 0 && comma > dot ? comma : dot >= 0 ? dot : picture.length();
    int decimals = (int) picture.substring(point).chars().filter(symbol -> symbol == '#').count();
    String digits =
        String.format(Locale.ROOT, "%." + decimals + "f", Math.abs(value)).replace(".", "");
    int left = digits.length();
    StringBuilder text = new StringBuilder(picture);
    int first = picture.indexOf('#');
    for (int i = picture.length() - 1; i >= 0; i--) {
      char symbol = picture.charAt(i);
      if (symbol == '#') {
        text.setCharAt(i, left > 0 ? digits.charAt(--left) : ' ');
      } else if ((symbol == ',' || symbol == '.') && i != point && left == 0) {
        text.setCharAt(i, ' ');
      } else if (symbol == '+' || symbol == '-') {
        text.setCharAt(i, value < 0 ? '-' : symbol == '+' ? '+' : ' ');
      } else if ((symbol == '(' || symbol == ')') && value >= 0) {
        text.setCharAt(i, ' ');
      }
    }
    text.insert(first, digits.substring(0, left));
    boolean signed = picture.chars().anyMatch(symbol -> "+-(".indexOf(symbol) >= 0);
    return value < 0 && !signed ? "-" + text.toString().stripLeading() : text.toString();
  }
}
