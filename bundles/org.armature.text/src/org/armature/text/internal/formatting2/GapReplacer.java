package org.armature.text.internal.formatting2;

import java.util.Objects;
import org.armature.text.TokenKind;
import org.armature.text.internal.parser.ArmScanner;
import org.eclipse.xtext.formatting2.IHiddenRegionFormatting;
import org.eclipse.xtext.formatting2.ITextReplacerContext;
import org.eclipse.xtext.formatting2.internal.HiddenRegionReplacer;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion;

/**
 * Rewrites the space between two tokens. A comment keeps its text and stays on its line, whereas
 * Xtext's own replacers reflow block comments in the manner of Javadoc.
 */
@SuppressWarnings("restriction")
final class GapReplacer extends HiddenRegionReplacer {
  private static final String INDENT = "  ";
  private static final int MOST_LINE_BREAKS = 2;

  private final IHiddenRegion region;
  private final IHiddenRegionFormatting wanted;
  private final String lineBreak;

  GapReplacer(IHiddenRegion region, IHiddenRegionFormatting wanted, String lineBreak) {
    super(region, wanted);
    this.region = region;
    this.wanted = wanted;
    this.lineBreak = lineBreak;
  }

  static boolean hasLineBreak(IHiddenRegion region) {
    return lineBreaks(region.getText()) > 0;
  }

  private static int lineBreaks(String text) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      count += ArmScanner.isLineBreak(text.charAt(i)) && !text.startsWith("\r\n", i) ? 1 : 0;
    }
    return count;
  }

  @Override
  public ITextReplacerContext createReplacements(ITextReplacerContext context) {
    int inner =
        context.getIndentation() + Objects.requireNonNullElse(wanted.getIndentationIncrease(), 0);
    int outer = inner - Objects.requireNonNullElse(wanted.getIndentationDecrease(), 0);
    String old = region.getText();
    StringBuilder text = new StringBuilder();
    int breaks = 0;
    boolean onOwnLine = region.getOffset() == 0;
    ArmScanner scanner = new ArmScanner(old);
    while (scanner.nextOfAnyKind() != TokenKind.END) {
      String part = old.substring(scanner.start(), scanner.end());
      if (scanner.kind() == TokenKind.SPACE) {
        breaks = lineBreaks(part);
      } else {
        boolean startsFile = region.getOffset() == 0 && text.isEmpty();
        text.append(startsFile ? "" : space(Math.min(breaks, MOST_LINE_BREAKS), inner, " "));
        text.append(scanner.kind() == TokenKind.LINE_COMMENT ? part.stripTrailing() : part);
        onOwnLine |= breaks > 0;
        breaks = 0;
      }
    }
    text.append(lastSpace(breaks, outer, !text.isEmpty(), onOwnLine));
    if (!old.contentEquals(text)) {
      context.addReplacement(region.replaceWith(text.toString()));
    }
    return context.withIndentation(outer);
  }

  private String lastSpace(int breaks, int indentation, boolean afterComment, boolean onOwnLine) {
    int least = Objects.requireNonNullElse(wanted.getNewLineMin(), 0);
    int most = Objects.requireNonNullElse(wanted.getNewLineMax(), 0);
    if (!afterComment) {
      return space(
          Math.max(least, Math.min(breaks, most)),
          indentation,
          Objects.requireNonNullElse(wanted.getSpace(), ""));
    }
    // A comment that opens its line may be followed by what it describes.
    boolean mayShareLine = onOwnLine && most != 1;
    int kept = Math.min(breaks, most == 1 ? 1 : MOST_LINE_BREAKS);
    return space(mayShareLine ? kept : Math.max(least, kept), indentation, " ");
  }

  private String space(int breaks, int indentation, String otherwise) {
    return breaks == 0 ? otherwise : lineBreak.repeat(breaks) + INDENT.repeat(indentation);
  }
}
