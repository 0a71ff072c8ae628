package org.armature.export.internal.ocl;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** One pass over a schema's code. */
final class TranslationPass {
  private final OclModel model;
  private final OclDefinitions definitions = new OclDefinitions();
  private final Map<Object, String> names = new HashMap<>();
  private final Set<Object> constructing;
  private final Set<Object> widened = new HashSet<>();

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
    String name = names.get(key);
    if (name == null) {
      name = definitions.freeName(wanted);
      names.put(key, name);
      definitions.add(new OclDefinition(name, subject, comment, parameters, result, body));
    }
    return name;
  }

  boolean constructs(Object declaration) {
    return constructing.contains(declaration);
  }

  /** The declarations that need room for constructed values, which the next pass gives them. */
  Set<Object> widened() {
    return widened;
  }
}
