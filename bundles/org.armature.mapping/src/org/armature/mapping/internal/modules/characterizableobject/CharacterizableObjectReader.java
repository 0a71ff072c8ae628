package org.armature.mapping.internal.modules.characterizableobject;

import org.armature.mapping.internal.modules.shapes.ShapeReader;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Reads characterizable objects. */
public final class CharacterizableObjectReader {
  public static void addRules(ArmDraft arm) {
    arm.mapAll("characterized_object", CharacterizableObjectReader::object);
  }

  /** Its subtypes, such as features and materials, belong to other modules. */
  private static @Nullable Instance object(MimInstance mim) {
    return mim.isExactly("characterized_object")
        ? ShapeReader.attach(mim, mim.make("Characterizable_object", "name", "description"))
        : null;
  }
}
