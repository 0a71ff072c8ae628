package org.armature.text.internal.formatting;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.armature.text.internal.language.ArmStandaloneSetup;
import org.armature.text.internal.parse.Chunk;
import org.armature.text.internal.parse.ChunkParser;
import org.armature.text.internal.read.SourceFile;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.formatting2.FormatterPreferenceKeys;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.preferences.MapBasedPreferenceValues;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.jspecify.annotations.Nullable;

/** Formats a file of any size, by giving Xtext's formatter a few statements at a time. */
public final class Formatting {
  private static final int PIECE_LENGTH = 2048;

  private Formatting() {}

  /** Set up when the first text is formatted. */
  private static final class Language {
    static final Injector INJECTOR;

    static {
      // Xtext touches EMF's global registries, which are plain maps.
      synchronized (EPackage.Registry.INSTANCE) {
        INJECTOR = new ArmStandaloneSetup().createInjector();
      }
    }
  }

  /** The formatted text; null if the file has errors, which are then among its findings. */
  public static @Nullable String format(SourceFile source) {
    ChunkParser parser = new ChunkParser();
    List<Chunk> chunks = source.chunks();
    chunks.forEach(chunk -> source.parse(chunk, parser));
    if (source.isDamaged()) {
      return null;
    }
    String text = source.text();
    String lineBreak = source.lines().lineBreak();
    StringBuilder formatted = new StringBuilder(text.length());
    int start = 0;
    for (Chunk chunk : chunks) {
      if (chunk != chunks.get(0) && chunk.start() - start > PIECE_LENGTH) {
        formatted.append(formatPiece(text.substring(start, chunk.start()), lineBreak, false));
        start = chunk.start();
      }
    }
    return formatted.append(formatPiece(text.substring(start), lineBreak, true)).toString();
  }

  private static String formatPiece(String piece, String lineBreak, boolean endsFile) {
    XtextResource resource = Language.INJECTOR.getInstance(XtextResource.class);
    resource.setURI(URI.createURI("piece.arm"));
    try {
      resource.load(new LazyStringInputStream(piece), null);
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
    ITextRegionAccess regions =
        Language.INJECTOR
            .getInstance(TextRegionAccessBuilder.class)
            .forNodeModel(resource)
            .create();
    MapBasedPreferenceValues preferences = new MapBasedPreferenceValues();
    preferences.put(FormatterPreferenceKeys.lineSeparator, lineBreak);
    FormatterRequest request =
        new FormatterRequest().setTextRegionAccess(regions).setPreferences(preferences);
    request.setExceptionHandler(
        failure -> {
          throw new IllegalStateException(failure);
        });
    ArmFormatter formatter = Language.INJECTOR.getInstance(ArmFormatter.class);
    formatter.setEndsFile(endsFile);
    return regions.getRewriter().renderToString(formatter.format(request));
  }
}
