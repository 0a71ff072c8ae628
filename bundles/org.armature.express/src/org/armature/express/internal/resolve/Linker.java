package org.armature.express.internal.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.express.CompiledSchema;
import org.armature.express.internal.language.syntax.AlgorithmDeclaration;
import org.armature.express.internal.language.syntax.ConstantDeclaration;
import org.armature.express.internal.language.syntax.ConstraintDeclaration;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.parse.ParsedSchema;
import org.armature.express.internal.parse.SyntaxTrees;
import org.armature.express.internal.source.SourceText;
import org.armature.express.internal.store.LinkedSchema;
import org.armature.schema.NamedType;
import org.armature.schema.Schema;
import org.jspecify.annotations.Nullable;

/** Builds the dictionary and the program of one schema. */
public final class Linker {
  private final DeclarationResolver resolver;
  private final DictionaryTypes types;
  private final AlgorithmLowering code;
  private final RuleLowering rules;
  private int typesWithRules;

  private Linker(@Nullable ParsedSchema root, SchemaScopes scopes, ResolutionLog log) {
    resolver = new DeclarationResolver(scopes, log);
    types = new DictionaryTypes(resolver, new DictionaryTypeNames(scopes, root));
    code = new AlgorithmLowering(resolver, types);
    rules = new RuleLowering(code);
  }

  /**
   * Takes what the schema declares, what it interfaces, and what those need. The result is fit for
   * use only if no error was reported.
   */
  public static LinkedSchema link(
      ParsedSchema root, SchemaScopes scopes, ResolutionLog log, Map<String, Path> imports) {
    Linker linker = new Linker(root, scopes, log);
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
    Set<ParsedSchema> closure = scopes.closure(root);
    linker.finish(List.of(root), closure);
    Schema schema =
        new Schema(root.name().getText(), linker.types.all(), aliases, linker.rules.globalRules);
    List<SourceText> sources = closure.stream().map(ParsedSchema::source).distinct().toList();
    return new LinkedSchema(
        new CompiledSchema(schema, linker.code.program, root.source().file()),
        sources,
        imports,
        aliases);
  }

  /** Finds the problems in these schemas' own declarations, reading each just once. */
  public static void check(List<ParsedSchema> schemas, SchemaScopes scopes, ResolutionLog log) {
    Linker linker = new Linker(null, scopes, log);
    schemas.forEach(schema -> schema.declarations().forEach(linker::take));
    linker.finish(schemas, schemas);
  }

  private void take(Declaration declaration) {
    if (SyntaxTrees.isType(declaration)) {
      types.declare(declaration);
    } else if (declaration instanceof ConstantDeclaration constant) {
      code.constant(constant);
    } else if (declaration instanceof AlgorithmDeclaration algorithm
        && !SyntaxTrees.is(algorithm, "RULE")) {
      code.algorithm(algorithm);
    }
  }

  private void finish(List<ParsedSchema> roots, Collection<ParsedSchema> all) {
    List<AlgorithmDeclaration> globalRules = new ArrayList<>();
    List<ConstraintDeclaration> constraints = new ArrayList<>();
    for (ParsedSchema schema : all) {
      code.program.addSchemaName(schema.name().getText());
      resolver.scopes().checkInterfaces(schema);
      for (Declaration declaration : schema.declarations()) {
        if (declaration instanceof AlgorithmDeclaration rule && SyntaxTrees.is(rule, "RULE")) {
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
        if ((own.contains(ParsedSchema.of(rule)) || hasEntitiesOf(rule)) && taken.add(rule)) {
          rules.addGlobal(rule);
        }
      }
    } while (taken.size() > before);
    types.fillSelects();
    SubtypeConstraints combinations = new SubtypeConstraints(resolver, types);
    types.all().forEach(combinations::addOwn);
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
}
