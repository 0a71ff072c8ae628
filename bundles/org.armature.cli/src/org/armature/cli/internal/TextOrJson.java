package org.armature.cli.internal;

import org.armature.schema.Names;

/** The formats of a result that is not a report. */
enum TextOrJson {
  TEXT,
  JSON;

  @Override
  public String toString() {
    return Names.lower(name());
  }
}
