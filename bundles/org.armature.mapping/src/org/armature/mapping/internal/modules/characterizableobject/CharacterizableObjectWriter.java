package org.armature.mapping.internal.modules.characterizableobject;

import org.armature.mapping.internal.modules.shapes.ShapeWriter;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.data.Instance;

/** Writes characterizable objects. */
public final class CharacterizableObjectWriter {
  public static void addRules(MimDraft mim) {
    mim.mapAll("Characterizable_object", CharacterizableObjectWriter::object);
  }

  private static void object(MimDraft mim, Instance arm) {
    mim.copy(arm, "characterized_object", "name", "description");
    ShapeWriter.attach(mim, arm);
  }
}
