package org.armature.express.internal.parse;

import java.util.List;
import org.armature.express.SchemaProblem;
import org.armature.express.SourceText;

/** All that could be made of one file, and its syntax problems. */
public record ParsedFile(
    SourceText source, List<ParsedSchema> schemas, List<SchemaProblem> problems) {
  public static ParsedFile of(SourceText source) {
    return new FileParser(source).parse();
  }
}
