package org.armature.export.internal.ocl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.armature.export.Omission;
import org.armature.express.CompiledSchema;
import org.armature.express.program.Algorithm;
import org.armature.express.program.Constant;
import org.armature.express.program.GlobalRule;
import org.armature.express.program.Program;
import org.armature.express.program.WhereRule;
import org.armature.schema.Attribute;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.Type;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EOperation;
import org.jspecify.annotations.Nullable;

/** Writes the rules, derived attributes, constants and functions of a schema as one document. */
public final class OclExport {
  /**
   * The class of all objects, which has the definitions and global rules. OCL can name EObject only
   * if its caller has registered Ecore, so the exported package has this other name for it. No
   * declaration's class has an underscore.
   */
  public static final String OBJECT_CLASS = "Express_object";

  /**
   * The outcome.
   *
   * @param rules how many WHERE rules the entities, types and global rules have
   */
  public record Document(String text, List<Omission> omissions, int rules) {}

  /** An invariant, a derivation or a body, under its context. */
  private record Clause(String context, String comment, String heading, String expression) {}

  private final OclModel model;
  private final TranslationPass translation;
  private final TypeRuleTranslator typeRules;
  private final Set<WhereRule> omittedTypeRules = new HashSet<>();
  private final List<String> wanted = new ArrayList<>();
  private final List<Clause> clauses = new ArrayList<>();
  private final List<Omission> omissions = new ArrayList<>();
  private int rules;

  private OclExport(OclModel model, Set<Object> constructing) {
    this.model = model;
    translation = new TranslationPass(model, constructing);
    typeRules = new TypeRuleTranslator(translation);
  }

  public static Document of(CompiledSchema schema) {
    OclModel model = new OclModel(schema);
    Set<Object> constructing = new HashSet<>();
    OclExport pass;
    do {
      pass = new OclExport(model, constructing);
      pass.translate();
    } while (constructing.addAll(pass.translation.widened()));
    return new Document(pass.text(), List.copyOf(pass.omissions), pass.rules);
  }

  private void translate() {
    Program program = model.program();
    FunctionTranslator functions = new FunctionTranslator(translation);
    for (Constant constant : program.constants()) {
      attempt("constant", constant.name(), () -> Ocl.call(functions.define(constant)));
    }
    for (Algorithm algorithm : program.algorithms()) {
      if (algorithm.kind() == Algorithm.Kind.FUNCTION) {
        attempt(
            "function",
            algorithm.name(),
            () -> Ocl.call(functions.define(algorithm, translation.constructs(algorithm))));
      } else {
        omissions.add(new Omission("procedure", algorithm.name(), "OCL has no procedures"));
      }
    }
    List<NamedType> types =
        model.schema().types().stream().filter(type -> !(type instanceof Entity)).toList();
    types.forEach(this::defineRules);
    types.forEach(this::constrainTypedValues);
    model.schema().entities().forEach(this::constrain);
    model.schema().entities().forEach(this::derive);
    for (GlobalRule rule : program.globalRules()) {
      for (WhereRule clause : rule.clauses()) {
        invariant(
            Ocl.OBJECT,
            clause,
            clause.id(),
            () -> Ocl.call("notFalse", Ocl.call(functions.define(rule, clause))));
      }
    }
  }

  /** Null, with an omission, if it or anything that it needs has no OCL form. */
  private @Nullable String attempt(String kind, String name, Supplier<String> translate) {
    String reason;
    try {
      String text = translate.get();
      reason = translation.definitions().obstacle(text, kind + " " + name);
      if (reason == null) {
        wanted.add(text);
        return text;
      }
    } catch (NoOclForm failure) {
      reason = failure.reason();
    }
    omissions.add(new Omission(kind, name, reason));
    return null;
  }

  private void invariant(String context, WhereRule rule, String name, Supplier<String> translate) {
    rules++;
    String text = attempt("rule", rule.id(), translate);
    if (text != null) {
      clauses.add(new Clause(context, model.describe(rule), heading(name), text));
    }
  }

  private void defineRules(NamedType type) {
    for (WhereRule rule : model.program().whereRules(type)) {
      rules++;
      if (attempt("rule", rule.id(), () -> Ocl.call(typeRules.define(type, rule))) == null) {
        omittedTypeRules.add(rule);
      }
    }
  }

  private void constrainTypedValues(NamedType type) {
    EClass carrier = model.metamodel().typedClass(type);
    if (carrier != null) {
      TranslationScope scope = new TranslationScope(translation, type);
      // The class of a type that is based on another extends the other's class, with its rules.
      boolean inherits = type instanceof DefinedType defined && defined.base() instanceof NamedType;
      Map<WhereRule, String> tests = new LinkedHashMap<>();
      addTests(
          scope,
          () -> DeclarationTables.content(scope, "self", type),
          type,
          inherits ? Set.of(type) : typeRules.ruledTypes(type),
          tests::put);
      addInvariants(Ocl.name(carrier.getName()), tests);
    }
  }

  private void constrain(Entity entity) {
    String context = model.className(entity);
    OclValue self = OclValue.self(entity);
    for (WhereRule rule : model.program().whereRules(entity)) {
      String label = rule.id().substring(rule.id().indexOf('.') + 1);
      invariant(
          context,
          rule,
          label,
          () -> new TranslationScope(translation, rule).withSelf(self).holds(rule));
    }
    TranslationScope scope = new TranslationScope(translation, entity);
    Map<WhereRule, String> tests = new LinkedHashMap<>();
    for (Attribute attribute : entity.attributes()) {
      if (attribute.kind() == Attribute.Kind.EXPLICIT) {
        Attribute root = attribute.root();
        Supplier<OclValue> stored = () -> new StoredValues(scope).read("self", root);
        String isStored = StoredValues.isStored(model, "self", root);
        addTests(
            scope,
            stored,
            attribute.type(),
            typeRules.ruledTypes(attribute.type()),
            (rule, test) ->
                tests.merge(
                    rule,
                    isStored == null ? test : Ocl.infix(isStored, "implies", test),
                    OclExport::both));
      }
    }
    addInvariants(context, tests);
  }

  private void addTests(
      TranslationScope scope,
      Supplier<OclValue> value,
      Type declared,
      Set<NamedType> ruledTypes,
      BiConsumer<WhereRule, String> tests) {
    for (NamedType ruled : ruledTypes) {
      for (WhereRule rule : model.program().whereRules(ruled)) {
        if (!omittedTypeRules.contains(rule)) {
          Supplier<String> applied =
              () -> typeRules.apply(scope, value.get(), declared, ruled, rule);
          String test = attempt("rule", rule.id(), applied);
          if (test == null) {
            omittedTypeRules.add(rule);
            clauses.removeIf(clause -> clause.heading().equals(heading(rule.id())));
          } else {
            tests.accept(rule, test);
          }
        }
      }
    }
  }

  private static String heading(String invariant) {
    return "inv " + Ocl.name(invariant);
  }

  private static String both(String one, String other) {
    return Ocl.infix(one, "and", other);
  }

  private void addInvariants(String context, Map<WhereRule, String> tests) {
    tests.keySet().removeAll(omittedTypeRules);
    tests.forEach((rule, test) -> clauses.add(new Clause(context, "", heading(rule.id()), test)));
  }

  private void add(Clause clause) {
    clauses.add(clause);
    wanted.add(clause.expression());
  }

  private void derive(Entity entity) {
    OclValue self = OclValue.self(entity);
    DerivedFeatures features = new DerivedFeatures(translation);
    AttributeTranslator attributes = new AttributeTranslator(translation);
    for (Attribute attribute : entity.attributes()) {
      if (attribute.kind() == Attribute.Kind.EXPLICIT) {
        continue;
      }
      String kind = Names.lower(attribute.kind().name()) + " attribute";
      String name = attribute.toString();
      if (attribute.redeclared() == null) {
        TranslationScope scope = new TranslationScope(translation, attribute);
        String getter = attempt(kind, name, () -> attributes.read(scope, self, attribute).text());
        String derivation = getter == null ? null : features.derivation(attribute);
        if (derivation != null) {
          add(new Clause(features.context(attribute), "", "derive", derivation));
        }
      } else if (attribute.kind() == Attribute.Kind.DERIVED) {
        attempt(kind, name, () -> attributes.derivation(self, attribute));
      }
    }
    for (EOperation operation : model.metamodel().eClass(entity).getEOperations()) {
      String context =
          model.className(entity) + "::" + Ocl.name(operation.getName()) + "() : Boolean";
      String feature = Ocl.string(Metamodel.testedFeature(operation).getName());
      add(new Clause(context, "", "body", Ocl.call("isSet", "self", feature)));
    }
  }

  private String text() {
    String title = "The rules of the EXPRESS schema %s, for Eclipse OCL. Written by Armature.";
    StringBuilder out =
        new StringBuilder(LineBreaker.comment(title.formatted(model.schema().name())));
    for (Omission omission : omissions) {
      String what = omission.kind() + " " + omission.name();
      out.append(LineBreaker.comment("No OCL form for " + what + ": " + omission.reason()));
    }
    out.append("\npackage " + Ocl.name(model.metamodel().packages().get(0).getName()) + "\n");
    if (wanted.stream().anyMatch(text -> text.indexOf(Ocl.RECEIVER) >= 0)) {
      out.append("\ncontext " + Ocl.OBJECT + "\n");
      wanted.forEach(new DefinitionWriter(translation.definitions(), out)::provide);
    }
    String context = "";
    for (Clause clause : clauses) {
      if (!clause.context().equals(context)) {
        context = clause.context();
        out.append("\ncontext ").append(context).append('\n');
      }
      out.append("\n" + LineBreaker.comment(clause.comment()) + clause.heading() + ":");
      out.append(LineBreaker.expression(withReceiver(clause.expression())));
    }
    return out.append("\nendpackage\n").toString();
  }

  /** OCL does not know that every object is of the class that has the definitions. */
  private static String withReceiver(String expression) {
    String receiver = TranslationScope.RECEIVER_VARIABLE;
    String called = expression.replace(String.valueOf(Ocl.RECEIVER), receiver + ".");
    return called.equals(expression)
        ? expression
        : Ocl.let(receiver, Ocl.OBJECT, "self.oclAsType(" + Ocl.OBJECT + ")", called);
  }
}
