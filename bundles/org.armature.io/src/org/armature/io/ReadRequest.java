package org.armature.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Span;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;

/**
 * What a reader needs besides the bytes.
 *
 * @param file for messages, and as the base of imports
 * @param encoding what the user says the encoding is, or null to detect it
 * @param opener opens imported files; an editor supplies its unsaved text through it
 */
public record ReadRequest(
    Path file,
    @Nullable Charset encoding,
    SchemaChooser schemas,
    Opener opener,
    CheckContext.Settings settings) {
  /** Picks the schema for a file, and reports {@code unknown-schema} if its own is not at hand. */
  public interface SchemaChooser {
    /**
     * Called once for a file.
     *
     * @param names the names that the file gives, with any object identifiers. A format with a
     *     default passes that; it is empty only if the file fails to say.
     * @param place where the file gives them
     */
    SchemaChoice choose(List<String> names, Span place, Findings findings) throws IOException;
  }

  /** Gives the bytes of a file. */
  public interface Opener {
    InputStream open(Path file) throws IOException;
  }
}
