package org.armature.check.internal;

import org.armature.step.StepInstance;

/** What a representation may hold. */
public enum Content {
  /** Anything that a receiver shows, or that may be such. */
  GEOMETRY,
  /** Solids or joined faces, which have an extent that is known. */
  BODIES,
  SOLIDS;

  boolean isIn(StepInstance representation) {
    return this == GEOMETRY && (representation.isBroken() || !representation.is("representation"))
        || representation.refs("items").stream().anyMatch(this::includes);
  }

  private boolean includes(StepInstance item) {
    return switch (this) {
      case GEOMETRY ->
          Representations.isGeometry(item) || item.is("point") || item.is("mapped_item");
      case BODIES ->
          item.is("solid_model")
              || item.is("shell_based_surface_model")
              || item.is("tessellated_solid");
      case SOLIDS -> item.is("solid_model");
    };
  }
}
