package org.armature.text;

import com.google.common.base.Suppliers;
import com.google.inject.Injector;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.armature.io.DecodedText;
import org.armature.text.internal.formatting2.ArmFormatter;
import org.armature.text.internal.parser.StatementExtent;
import org.armature.text.internal.parser.StatementParser;
import org.armature.text.internal.read.ArmText;
import org.armature.validation.InputException;
import org.armature.validation.rules.Findings;
import org.eclipse.xtext.formatting2.FormatterPreferenceKeys;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.preferences.MapBasedPreferenceValues;
import org.eclipse.xtext.resource.XtextResource;
import org.jspecify.annotations.Nullable;

/** Formats a file of any size, by giving Xtext's formatter a few statements at a time. */
public final class ArmFormatting {
  private static final int PIECE_LENGTH = 2048;

  private static final Supplier<Injector> LANGUAGE =
      Suppliers.memoize(() -> new ArmStandaloneSetup().createInjectorAndDoEMFRegistration());

  private ArmFormatting() {}

  /** The formatted text; null if it has errors, which are then among the findings. */
  public static @Nullable String format(Path file, DecodedText text, Findings findings)
      throws InputException {
    return format(new ArmText(file, text, findings));
  }

  /** Null if the text has errors, or passes a limit. */
  public static @Nullable String format(String text) {
    return format(ArmText.of(Path.of(""), text));
  }

  private static @Nullable String format(ArmText source) {
    StatementParser parser = new StatementParser();
    List<StatementExtent> extents = source.extents();
    extents.forEach(extent -> source.parse(extent, parser));
    if (source.isDamaged()) {
      return null;
    }
    String text = source.text();
    String lineBreak = source.lines().lineBreak();
    StringBuilder formatted = new StringBuilder(text.length());
    int start = 0;
    for (StatementExtent extent : extents) {
      if (extent != extents.get(0) && extent.start() - start > PIECE_LENGTH) {
        formatted.append(formatPiece(text.substring(start, extent.start()), lineBreak, false));
        start = extent.start();
      }
    }
    return formatted.append(formatPiece(text.substring(start), lineBreak, true)).toString();
  }

  private static String formatPiece(String piece, String lineBreak, boolean endsFile) {
    XtextResource resource = LANGUAGE.get().getInstance(XtextResource.class);
    // Layout needs no links, and a piece has nothing to link to.
    resource.setParseResult(resource.getParser().parse(new StringReader(piece)));
    resource.getContents().add(resource.getParseResult().getRootASTElement());
    ITextRegionAccess regions =
        LANGUAGE.get().getInstance(TextRegionAccessBuilder.class).forNodeModel(resource).create();
    MapBasedPreferenceValues preferences = new MapBasedPreferenceValues();
    preferences.put(FormatterPreferenceKeys.lineSeparator, lineBreak);
    FormatterRequest request =
        new FormatterRequest().setTextRegionAccess(regions).setPreferences(preferences);
    request.setExceptionHandler(
        failure -> {
          throw new IllegalStateException(failure);
        });
    ArmFormatter formatter = LANGUAGE.get().getInstance(ArmFormatter.class);
    formatter.setEndsFile(endsFile);
    return regions.getRewriter().renderToString(formatter.format(request));
  }
}
