package org.armature.io;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Rows of cells under headings, for a terminal or a spreadsheet. A cell is a text, a number or
 * null.
 */
public final class Table {
  private static final int WIDEST_CELL = 60;
  private static final String FORMULA_STARTS = "=+-@\uff1d\uff0b\uff0d\uff20";

  private final List<String> headings;
  private final List<List<@Nullable Object>> rows = new ArrayList<>();

  public Table(List<String> headings) {
    this.headings = headings;
  }

  public void add(List<@Nullable Object> cells) {
    rows.add(cells);
  }

  /** Aligns the columns, and leaves out those that are empty. */
  public void writeText(Writer out) throws IOException {
    int[] widths = new int[headings.size()];
    for (List<@Nullable Object> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        int width = Math.min(WIDEST_CELL, PlainText.width(plain(row.get(i))));
        if (width > widths[i]) {
          widths[i] = Math.max(width, PlainText.width(plain(headings.get(i))));
        }
      }
    }
    writeAligned(new ArrayList<>(headings), widths, out);
    for (List<@Nullable Object> row : rows) {
      writeAligned(row, widths, out);
    }
  }

  private static void writeAligned(List<@Nullable Object> row, int[] widths, Writer out)
      throws IOException {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      if (widths[i] > 0) {
        String cell = plain(row.get(i));
        line.append(cell).append(" ".repeat(2 + Math.max(0, widths[i] - PlainText.width(cell))));
      }
    }
    out.write(line.toString().stripTrailing() + "\n");
  }

  private static String plain(@Nullable Object cell) {
    return cell instanceof BigDecimal number
        ? number.toPlainString()
        : PlainText.of(Objects.toString(cell, ""));
  }

  /** As RFC 4180 has it, after a byte-order mark, without which Excel garbles accents. */
  public void writeCsv(Writer out) throws IOException {
    out.write('\ufeff');
    writeCsv(new ArrayList<>(headings), out);
    for (List<@Nullable Object> row : rows) {
      writeCsv(row, out);
    }
  }

  private static void writeCsv(List<@Nullable Object> row, Writer out) throws IOException {
    StringJoiner line = new StringJoiner(",", "", "\r\n");
    for (Object cell : row) {
      line.add(cell instanceof String text ? csv(text) : plain(cell));
    }
    out.write(line.toString());
  }

  /** A semicolon is quoted too, since spreadsheets in many countries split at it. */
  private static String csv(String text) {
    String safe = text.lines().map(PlainText::of).collect(Collectors.joining("\n"));
    String start = safe.stripLeading();
    if (!start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0) {
      safe = "'" + safe;
    }
    boolean quoted = safe.chars().anyMatch(next -> "\",;\n".indexOf(next) >= 0);
    return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
