package org.armature.diagram;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.armature.diagram.internal.ProductDiagram;
import org.armature.diagram.internal.SchemaDiagram;
import org.armature.products.ProductFile;
import org.armature.schema.Schema;
import org.armature.validation.Finding;
import org.armature.validation.InputException;

/** A picture of a schema, or of a file's products. */
public interface Diagram {
  /** Draws a schema in EXPRESS-G. */
  static Diagram ofSchema(Schema schema, Focus focus) throws InputException {
    return SchemaDiagram.of(schema, focus);
  }

  /** Draws the products of a file, and marks those that have findings. */
  static Diagram ofProducts(String file, ProductFile products, List<Finding> findings, Focus focus)
      throws InputException {
    return ProductDiagram.of(file, products, findings, focus);
  }

  /** What the picture leaves out. It says so itself, below its title. */
  List<String> notes();

  /** Lays it out and writes it. The writer must encode as UTF-8; it is flushed but not closed. */
  void writeSvg(Writer out) throws IOException;
}
