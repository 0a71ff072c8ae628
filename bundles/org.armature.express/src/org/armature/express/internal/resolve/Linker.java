package org.armature.express.internal.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.express.internal.language.syntax.AlgorithmDeclaration;
import org.armature.express.internal.language.syntax.ConstantDeclaration;
import org.armature.express.internal.language.syntax.ConstraintDeclaration;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.parse.ParsedSchema;
import org.armature.express.internal.parse.PlacedName;
import org.armature.express.program.Program;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.Schema;
import org.jspecify.annotations.Nullable;

/** Builds the dictionary and the program of one schema. */
public final class Linker {
  /**
   * A compiled schema, with the further names of types that it interfaces twice. It is fit for use
   * only if no error was reported.
   */
  public record Linked(Schema schema, Program program, Map<String, NamedType> aliases) {}

  private final DeclarationResolver resolver;
  private final DictionaryTypes types;
  private final Program program = new Program();
  private final AlgorithmLowering code;
  private final RuleLowering rules;
  private int typesWithRules;

  private Linker(@Nullable ParsedSchema root, SchemaScopes scopes, ResolutionLog diagnostics) {
    resolver = new DeclarationResolver(scopes, diagnostics);
    types = new DictionaryTypes(resolver, new DictionaryTypeNames(scopes, root));
    code = new AlgorithmLowering(resolver, types, program);
    rules = new RuleLowering(code);
  }

  /** Takes what the schema declares, what it interfaces, and what those need. */
  public static Linked link(ParsedSchema root, SchemaScopes scopes, ResolutionLog diagnostics) {
    Linker linker = new Linker(root, scopes, diagnostics);
    Map<String, NamedType> aliases = new LinkedHashMap<>();
    root.declarations().forEach(linker::take);
    for (String key : scopes.candidates(root).keySet()) {
      for (Declaration visible : scopes.meanings(root, key).declarations()) {
        linker.take(visible);
        NamedType type = linker.types.ifPresent(visible);
        if (type != null
            && !type.name().equalsIgnoreCase(key)
            && scopes.meanings(root, key).declarations().size() == 1) {
          aliases.putIfAbsent(key, type);
        }
      }
    }
    linker.finish(List.of(root), scopes.closure(root));
    return new Linked(
        new Schema(root.name().getText(), linker.types.all(), aliases, linker.rules.globalRules()),
        linker.program,
        aliases);
  }

  /** Finds the problems in these schemas' own declarations, reading each just once. */
  public static void check(
      List<ParsedSchema> schemas, SchemaScopes scopes, ResolutionLog diagnostics) {
    Linker linker = new Linker(null, scopes, diagnostics);
    schemas.forEach(schema -> schema.declarations().forEach(linker::take));
    linker.finish(schemas, schemas);
  }

  private void take(Declaration declaration) {
    if (DictionaryTypes.isType(declaration)) {
      types.declare(declaration);
    } else if (declaration instanceof ConstantDeclaration constant) {
      code.constant(constant);
    } else if (declaration instanceof AlgorithmDeclaration algorithm && !isRule(algorithm)) {
      code.algorithm(algorithm);
    }
  }

  private void finish(List<ParsedSchema> roots, Collection<ParsedSchema> all) {
    List<AlgorithmDeclaration> globalRules = new ArrayList<>();
    List<ConstraintDeclaration> constraints = new ArrayList<>();
    for (ParsedSchema schema : all) {
      program.addSchemaName(schema.name().getText());
      resolver.scopes().checkInterfaces(schema);
      for (Declaration declaration : schema.declarations()) {
        if (declaration instanceof AlgorithmDeclaration rule && isRule(rule)) {
          globalRules.add(rule);
        } else if (declaration instanceof ConstraintDeclaration constraint) {
          constraints.add(constraint);
        }
      }
    }
    // A global rule comes along once all its entities are there, and may bring further ones.
    Set<ParsedSchema> own = new HashSet<>(roots);
    Set<AlgorithmDeclaration> taken = new HashSet<>();
    int before;
    do {
      lowerAll();
      before = taken.size();
      for (AlgorithmDeclaration rule : globalRules) {
        if ((own.contains(PlacedName.of(rule.getName()).schema()) || hasEntitiesOf(rule))
            && taken.add(rule)) {
          rules.addGlobal(rule);
        }
      }
    } while (taken.size() > before);
    types.fillSelects();
    SubtypeConstraints combinations = new SubtypeConstraints(resolver, types);
    for (NamedType type : types.all()) {
      if (type instanceof Entity entity) {
        combinations.addOwn(entity);
      }
    }
    constraints.forEach(combinations::add);
  }

  private void lowerAll() {
    do {
      types.settle();
      while (typesWithRules < types.all().size()) {
        rules.addOwn(types.all().get(typesWithRules++));
      }
    } while (code.lowerWaiting());
  }

  private boolean hasEntitiesOf(AlgorithmDeclaration rule) {
    return rule.getPopulations().stream()
        .allMatch(name -> types.ifPresent(resolver.find(name)) != null);
  }

  private static boolean isRule(AlgorithmDeclaration algorithm) {
    return algorithm.getKind().equals("RULE");
  }
}
