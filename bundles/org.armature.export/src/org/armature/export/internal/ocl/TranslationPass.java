package org.armature.export.internal.ocl;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** One pass over a schema's code. */
final class TranslationPass {
  private final OclModel model;
  private final OclDefinitions definitions = new OclDefinitions();
  private final Set<Object> constructing;
  private final Set<Object> discovered = new HashSet<>();

  /** Takes the declarations that earlier passes have found to handle constructed entity values. */
  TranslationPass(OclModel model, Set<Object> constructing) {
    this.model = model;
    this.constructing = constructing;
    OclLibrary.declare(definitions);
    new DeclarationTables(this).declare();
  }

  OclModel model() {
    return model;
  }

  OclDefinitions definitions() {
    return definitions;
  }

  /** The name of the {@link OclDefinition} for a key, which the first request declares. */
  String define(
      Object key,
      String wanted,
      String subject,
      String comment,
      List<OclDefinition.Parameter> parameters,
      String result,
      Supplier<String> body) {
    return definitions.name(
        key, wanted, name -> new OclDefinition(name, subject, comment, parameters, result, body));
  }

  boolean constructs(Object declaration) {
    return constructing.contains(declaration);
  }

  /** Notes that a declaration needs room for constructed values, which the next pass gives it. */
  void widen(Object declaration) {
    if (!constructs(declaration)) {
      discovered.add(declaration);
    }
  }

  /** Empty if this pass is the last. */
  Set<Object> discovered() {
    return discovered;
  }
}
