package org.armature.cli.internal;

import org.armature.schema.Names;

/** The formats of a result that is a table. */
enum TableFormat {
  TEXT,
  JSON,
  CSV;

  @Override
  public String toString() {
    return Names.lower(name());
  }
}
