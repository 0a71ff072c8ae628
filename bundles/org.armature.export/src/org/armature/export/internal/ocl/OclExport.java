package org.armature.export.internal.ocl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.armature.export.internal.SchemaExport.Omission;
import org.armature.express.internal.CompiledSchema;
import org.armature.express.internal.code.Algorithm;
import org.armature.express.internal.code.Constant;
import org.armature.express.internal.code.GlobalRule;
import org.armature.express.internal.code.Program;
import org.armature.express.internal.code.WhereRule;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.DefinedType;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.NamedType;
import org.armature.schema.internal.Names;
import org.armature.schema.internal.Type;
import org.armature.schema.internal.ecore.Express;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EStructuralFeature;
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

  private final Model model;
  private final Translation translation;
  private final TypeRules typeRules;
  private final Set<WhereRule> omittedTypeRules = new HashSet<>();
  private final List<String> wanted = new ArrayList<>();
  private final List<Clause> clauses = new ArrayList<>();
  private final List<Omission> omissions = new ArrayList<>();
  private int rules;

  private OclExport(Model model, Set<Object> constructing) {
    this.model = model;
    translation = new Translation(model, constructing);
    typeRules = new TypeRules(translation);
  }

  public static Document of(CompiledSchema schema) {
    Model model = new Model(schema);
    Set<Object> constructing = new HashSet<>();
    OclExport pass;
    do {
      pass = new OclExport(model, constructing);
      pass.translate();
    } while (constructing.addAll(pass.translation.discovered()));
    return new Document(pass.text(), List.copyOf(pass.omissions), pass.rules);
  }

  private void translate() {
    Program program = model.program();
    Functions functions = new Functions(translation);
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

  static Value self(Entity entity) {
    return Value.defined("self", Shape.instanceOf(entity));
  }

  /** Only FALSE breaks a rule, while an OCL invariant must be true. */
  static String holds(Scope scope, WhereRule rule) {
    Value verdict = scope.convert(scope.evaluate(rule.condition()), Shape.LOGICAL);
    return verdict.isDefined() ? verdict.text() : Ocl.call("notFalse", verdict.text());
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
      Scope scope = new Scope(translation, type);
      // The class of a type that is based on another extends the other's class, with its rules.
      boolean inherits = type instanceof DefinedType defined && defined.base() instanceof NamedType;
      Map<WhereRule, String> tests = new LinkedHashMap<>();
      addTests(
          scope,
          () -> Tables.content(scope, "self", type),
          type,
          inherits ? Set.of(type) : typeRules.ruledTypes(type),
          tests::put);
      addInvariants(Ocl.name(carrier.getName()), tests);
    }
  }

  private void constrain(Entity entity) {
    String context = model.className(entity);
    for (WhereRule rule : model.program().whereRules(entity)) {
      String label = rule.id().substring(rule.id().indexOf('.') + 1);
      invariant(
          context,
          rule,
          label,
          () -> holds(new Scope(translation, rule).withSelf(self(entity)), rule));
    }
    Scope scope = new Scope(translation, entity);
    Map<WhereRule, String> tests = new LinkedHashMap<>();
    for (Attribute attribute : entity.attributes()) {
      if (attribute.kind() == Attribute.Kind.EXPLICIT) {
        Attribute root = attribute.root();
        Supplier<Value> stored =
            () ->
                new StoredValues(scope).read("self", model.metamodel().feature(root), root.type());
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
      Scope scope,
      Supplier<Value> value,
      Type declared,
      Set<NamedType> ruledTypes,
      BiConsumer<WhereRule, String> tests) {
    for (NamedType ruled : ruledTypes) {
      for (WhereRule rule : model.program().whereRules(ruled)) {
        if (!omittedTypeRules.contains(rule)) {
          String test =
              attempt(
                  "rule",
                  rule.id(),
                  () -> typeRules.apply(scope, value.get(), declared, ruled, rule));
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
    DerivedFeatures features = new DerivedFeatures(translation);
    for (Attribute attribute : entity.attributes()) {
      if (attribute.kind() == Attribute.Kind.EXPLICIT) {
        continue;
      }
      String kind = Names.lower(attribute.kind().name()) + " attribute";
      if (attribute.redeclared() != null) {
        if (attribute.kind() == Attribute.Kind.DERIVED) {
          attempt(
              kind,
              attribute.toString(),
              () -> new Attributes(translation).derivation(self(entity), attribute));
        }
      } else if (attempt(
              kind,
              attribute.toString(),
              () ->
                  new Attributes(translation)
                      .read(new Scope(translation, attribute), self(entity), attribute)
                      .text())
          != null) {
        String derivation = features.derivation(attribute);
        if (derivation != null) {
          add(new Clause(features.context(attribute), "", "derive", derivation));
        }
      }
    }
    for (EStructuralFeature feature : model.metamodel().eClass(entity).getEStructuralFeatures()) {
      Attribute attribute = Objects.requireNonNull(model.metamodel().attribute(feature));
      for (EOperation operation : model.metamodel().eClass(entity).getEOperations()) {
        if (attribute.name().equals(Express.detail(operation, Express.EXISTS))) {
          String context =
              model.className(entity) + "::" + Ocl.name(operation.getName()) + "() : Boolean";
          add(
              new Clause(
                  context, "", "body", Ocl.call("isSet", "self", Ocl.string(feature.getName()))));
        }
      }
    }
  }

  private String text() {
    StringBuilder out = new StringBuilder();
    out.append(
        Layout.comment(
            "The rules of the EXPRESS schema "
                + model.schema().name()
                + ", for Eclipse OCL. Written by Armature."));
    for (Omission omission : omissions) {
      out.append(
          Layout.comment(
              "No OCL form for "
                  + omission.kind()
                  + " "
                  + omission.name()
                  + ": "
                  + omission.reason()));
    }
    out.append("\npackage ")
        .append(Ocl.name(model.metamodel().packages().get(0).getName()))
        .append('\n');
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
      out.append('\n')
          .append(Layout.comment(clause.comment()))
          .append(clause.heading())
          .append(':');
      out.append(Layout.expression(withReceiver(clause.expression())));
    }
    return out.append("\nendpackage\n").toString();
  }

  /** OCL does not know that every object is of the class that has the definitions. */
  private static String withReceiver(String expression) {
    String called = expression.replace(String.valueOf(Ocl.RECEIVER), Scope.RECEIVER_VARIABLE + ".");
    return called.equals(expression)
        ? expression
        : Ocl.let(
            Scope.RECEIVER_VARIABLE, Ocl.OBJECT, "self.oclAsType(" + Ocl.OBJECT + ")", called);
  }
}
