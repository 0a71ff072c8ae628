package org.armature.engine.internal.eval;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.armature.engine.internal.plan.AlgorithmBodies;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.plan.LoopInputs;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.engine.internal.value.UnfinishedException;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.InstanceTypeMap;
import org.armature.schema.SimpleType;
import org.armature.schema.Slot;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Compiles attribute and group qualifiers. Each finds out once what it means for a type. */
final class AttributeCompiler {
  private final ProgramCompiler compiler;
  private final Map<Attribute, Formula> derivations = new IdentityHashMap<>();

  AttributeCompiler(ProgramCompiler compiler) {
    this.compiler = compiler;
  }

  /** A tagged value carries its type. */
  Node access(Expr.Access expr, VariableChain scope, boolean tagged) {
    if (expr.target() instanceof Expr.Call call
        && !compiler.isPlanned(call.function())
        && expr instanceof Expr.AttributeOf known
        && known.attribute().kind() == Attribute.Kind.EXPLICIT
        && known.attribute().type().underlying() instanceof SimpleType simple
        && simple.kind() != SimpleType.Kind.GENERIC) {
      return new AccessNode(CallCompiler.forContent(compiler, call, scope), null, expr, tagged);
    }
    Expr.Group group = expr.target() instanceof Expr.Group part ? part : null;
    Expr.Variable referrer = LoopInputs.referrer(expr);
    VariableChain variable = referrer == null ? null : scope.find(referrer);
    // A remembered loop has the reference among its inputs, so this is no use of the whole.
    Node holder =
        variable != null && variable.kind() == VariableChain.Kind.WATCHED
            ? VariableCompiler.slot(variable.unwatched().slot())
            : compiler.compile(group == null ? expr.target() : group.target(), scope);
    return new AccessNode(holder, group == null ? null : group.entity(), expr, tagged);
  }

  static Node group(Node target, Entity entity) {
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
        if (!(target.value(state, frame) instanceof Instance instance)) {
          return null;
        } else if (instance.type().is(entity)) {
          return instance;
        }
        state.doubtIf(!instance.type().isKnown());
        return null;
      }
    };
  }

  /** The declaration that a qualifier names in a type, or null if the type has none. */
  static @Nullable Attribute meant(Expr.Access access, InstanceType type) {
    if (access instanceof Expr.AttributeOf known) {
      return type.is(known.attribute().root().owner()) ? known.attribute() : null;
    }
    Attribute found =
        access.target() instanceof Expr.Group group
            ? group.entity().attribute(access.name())
            : null;
    for (int i = 0; found == null && i < type.leaves().size(); i++) {
      found = type.leaves().get(i).attribute(access.name());
    }
    return found;
  }

  /** The entity whose instances an inverse attribute lists. */
  static Entity userOf(Attribute inverse) {
    Type type =
        inverse.type() instanceof AggregateType aggregate ? aggregate.element() : inverse.type();
    return type instanceof Entity entity
        ? entity
        : Objects.requireNonNull(inverse.inverseOf()).owner();
  }

  private AttributeReader reader(InstanceType type, @Nullable Attribute attribute) {
    if (attribute == null) {
      return new AttributeReader.Absent(type, !type.isKnown());
    }
    Attribute specific = attribute.root();
    for (Entity entity : type.entities()) {
      for (Attribute declaration : entity.attributes()) {
        if (declaration.root() == attribute.root()
            && (declaration.kind() != Attribute.Kind.EXPLICIT
                || specific.kind() == Attribute.Kind.EXPLICIT)) {
          specific = declaration;
        }
      }
    }
    Expr derivation = compiler.program.derivation(specific);
    if (derivation != null) {
      boolean costly = Exprs.any(derivation, AttributeCompiler::isCostly);
      Formula formula = derivations.computeIfAbsent(specific, key -> derivation(key, derivation));
      return new AttributeReader.Derived(type, specific, formula, costly);
    } else if (specific.inverseOf() != null) {
      return new AttributeReader.Inverse(
          type, specific, new UsageRole(compiler, userOf(specific), specific.inverseOf()));
    } else if (specific.kind() != Attribute.Kind.EXPLICIT) {
      throw new UnfinishedException("the schema has a flaw in the declaration of " + specific);
    }
    Slot slot = type.slot(specific);
    return slot == null ? new AttributeReader.Absent(type, true) : explicit(type, slot, specific);
  }

  private static boolean isCostly(Expr expr) {
    return expr instanceof Expr.Query
        || expr instanceof Expr.Construct
        || expr instanceof Expr.Call call && AlgorithmBodies.isCostly(call.function());
  }

  private AttributeReader explicit(InstanceType type, Slot slot, Attribute declaration) {
    AttributeReader stored = new AttributeReader.Explicit(type, slot, compiler.schema);
    DeclaredType dependent = compiler.program.dependentType(declaration);
    DeclaredType.Aggregate aggregate = StaticTypes.aggregate(dependent);
    if (aggregate == null || aggregate.kind() != AggregateType.Kind.ARRAY) {
      return stored;
    }
    Node value =
        new Node() {
          @Override
          public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
            return stored.read(state, (Instance) Objects.requireNonNull(frame[VariableChain.LINK]));
          }
        };
    VariableChain scope = VariableChain.of(declaration.owner());
    Formula indexed = new Formula(AggregateCoercion.of(compiler, value, dependent, scope), scope);
    return new AttributeReader.Derived(type, declaration, indexed, false);
  }

  private Formula derivation(Attribute attribute, Expr expr) {
    DeclaredType dependent = compiler.program.dependentType(attribute);
    DeclaredType type = dependent == null ? new DeclaredType.Plain(attribute.type()) : dependent;
    VariableChain scope = VariableChain.of(attribute.owner());
    return new Formula(compiler.assigned(expr, type, scope), scope);
  }

  private final class AccessNode extends Node {
    private final Node holder;
    private final @Nullable Entity group;
    private final Expr.Access expr;
    private final boolean tagged;
    private final InstanceTypeMap<AttributeReader> readers = new InstanceTypeMap<>(this::learn);

    /** Most qualifiers meet one type only. A reader's fields are final, so this needs no lock. */
    private @Nullable AttributeReader first;

    AccessNode(Node holder, @Nullable Entity group, Expr.Access expr, boolean tagged) {
      this.holder = holder;
      this.group = group;
      this.expr = expr;
      this.tagged = tagged;
    }

    @Override
    public @Nullable Object eval(ThreadState state, @Nullable Object[] frame) {
      if (holder.value(state, frame) instanceof Instance instance) {
        AttributeReader reader = readerOf(instance.type());
        Object stored = reader.position < 0 ? null : instance.get(reader.position);
        if (stored instanceof Instance) {
          return stored;
        }
        Object value = reader.read(state, instance);
        return tagged ? TaggedValue.of(reader.type, value) : value;
      }
      return null;
    }

    @Override
    int size(ThreadState state, @Nullable Object[] frame, int enough) {
      return holder.value(state, frame) instanceof Instance instance
          ? readerOf(instance.type()).size(state, instance)
          : -1;
    }

    private AttributeReader readerOf(InstanceType type) {
      AttributeReader reader = first;
      return reader != null && reader.instanceType == type ? reader : readers.get(type);
    }

    private AttributeReader learn(InstanceType type) {
      synchronized (compiler) {
        Attribute attribute = group == null || type.is(group) ? meant(expr, type) : null;
        AttributeReader reader = reader(type, attribute);
        first = first == null ? reader : first;
        return reader;
      }
    }
  }
}
