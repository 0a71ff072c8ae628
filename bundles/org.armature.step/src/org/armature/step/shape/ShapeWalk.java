package org.armature.step.shape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.armature.schema.AggregateType;
import org.armature.schema.DefinedType;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.SimpleType;
import org.armature.schema.Slot;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.armature.step.ShapeUnits;
import org.armature.step.StepFile;
import org.armature.step.StepInstance;
import org.armature.step.Vector3;
import org.jspecify.annotations.Nullable;

/** Takes the fingerprints of the shapes in one file. One thread uses it at a time. */
public final class ShapeWalk {
  private static final Vector3 SLANT = new Vector3(0.2763, 0.3318, 0.3919);
  private static final Vector3 OTHER_SLANT = new Vector3(0.6071, -0.2894, 0.1035);

  private static final Set<String> HINTS =
      Set.of(
          "knot_spec",
          "curve_form",
          "surface_form",
          "self_intersect",
          "closed_curve",
          "u_closed",
          "v_closed",
          "master_representation");

  /** What an entity means to the walk. */
  private enum Role {
    POINT,
    DIRECTION,
    FACE,
    SHELL,
    /** A context, or a shape of its own. */
    BOUNDARY,
    OTHER
  }

  /** What the numbers of an attribute are. */
  private enum Content {
    /** What a writer says for information only, and words anew on each export. */
    HINT,
    EXACT,
    LENGTHS,
    ANGLES,
    POINTS,
    /** References whose order matters, such as those to control points. */
    SEQUENCE,

    PARAMETERS
  }

  private record Plan(long hash, Role role, Content[] contents, int coordinates) {}

  private record Shell(StepInstance instance, double millimetres, double radians) {}

  private final StepFile file;
  private final Map<InstanceType, Plan> plans = new IdentityHashMap<>();

  /** For each instance, the number of the last walk that has met it. */
  private final int[] met;

  private int walks;

  public ShapeWalk(StepFile file) {
    this.file = file;
    met = new int[file.population().instances().size()];
  }

  /**
   * Takes the geometry in some representations, of the MIM or of the ARM. Bare placements are left
   * out, since they mark where components stand.
   *
   * @param components the mapped items that place components, which are no part of the shape
   */
  public ShapeFingerprint over(
      Collection<StepInstance> representations, Set<StepInstance> components) {
    Walk walk = new Walk(++walks);
    for (StepInstance representation : representations) {
      ShapeUnits units = ShapeUnits.of(representation.ref("context_of_items"));
      walk.millimetres = Double.isNaN(units.millimetres()) ? 1 : units.millimetres();
      walk.radians = Double.isNaN(units.radians()) ? 1 : units.radians();
      for (StepInstance item : representation.refs("items")) {
        if (item.exists() && !components.contains(item)) {
          walk.addItem(item);
        }
      }
    }
    return walk.fingerprint();
  }

  private Plan plan(Instance instance) {
    Plan plan = plans.get(instance.type());
    if (plan == null) {
      InstanceType type = file.typeOf(instance);
      Content[] contents = new Content[type.size()];
      Arrays.setAll(contents, i -> content(type.slot(i)));
      Role role = role(file.instance(instance));
      Slot slot = type.slot(role == Role.POINT ? "coordinates" : "direction_ratios");
      boolean readable = slot != null || role != Role.POINT && role != Role.DIRECTION;
      plan =
          new Plan(
              mix(Names.lower(type.toString()).hashCode()),
              readable ? role : Role.OTHER,
              contents,
              slot == null ? -1 : slot.index());
      plans.put(instance.type(), plan);
    }
    return plan;
  }

  private static Role role(StepInstance instance) {
    if (instance.is("cartesian_point") || instance.is("direction")) {
      return instance.is("direction") ? Role.DIRECTION : Role.POINT;
    } else if (instance.is("face") && !instance.is("oriented_face")
        || instance.is("tessellated_face")) {
      return Role.FACE;
    } else if (instance.is("connected_face_set")) {
      return Role.SHELL;
    }
    return instance.is("representation_context")
            || instance.is("representation") && !instance.is("definitional_representation")
        ? Role.BOUNDARY
        : Role.OTHER;
  }

  private static Content content(@Nullable Slot slot) {
    if (slot != null && slot.name().equalsIgnoreCase("position_coords")) {
      return Content.POINTS;
    } else if (slot != null && HINTS.contains(Names.lower(slot.name()))) {
      return Content.HINT;
    }
    Type type = slot == null ? null : slot.type();
    if (slot != null
        && (slot.name().equalsIgnoreCase("control_points_list")
            || slot.name().equalsIgnoreCase("points"))) {
      return Content.SEQUENCE;
    }
    while (type instanceof DefinedType || type instanceof AggregateType) {
      String name = type instanceof DefinedType defined ? Names.lower(defined.name()) : "";
      if (name.equals("length_measure") || name.equals("plane_angle_measure")) {
        return name.equals("length_measure") ? Content.LENGTHS : Content.ANGLES;
      }
      type =
          type instanceof DefinedType defined ? defined.base() : ((AggregateType) type).element();
    }
    return type instanceof SimpleType simple && simple.kind() == SimpleType.Kind.INTEGER
        ? Content.EXACT
        : Content.PARAMETERS;
  }

  private static long mix(long value) {
    long mixed = (value ^ value >>> 31) * 0x9E3779B97F4A7C15L + 1;
    return mixed ^ mixed >>> 29;
  }

  private static @Nullable BoundingBox box(List<Shell> shells, @Nullable BoundingBox points) {
    BoundingBox.Builder all = new BoundingBox.Builder();
    BiConsumer<@Nullable BoundingBox, Double> add =
        (box, scale) -> {
          if (box != null) {
            all.add(box.low().times(scale));
            all.add(box.high().times(scale));
          }
        };
    shells.forEach(
        shell ->
            add.accept(new BrepShell(shell.instance, shell.radians).edgeBox(), shell.millimetres));
    add.accept(points, 1.0);
    return all.build();
  }

  /** The walk over one shape. */
  private final class Walk {
    private final int number;
    private final DoubleStream.Builder[] numbers =
        new DoubleStream.Builder[ShapeFingerprint.Measure.values().length];
    private final Map<String, Integer> counts = new TreeMap<>();
    private final List<Shell> shells = new ArrayList<>(1);
    private final BoundingBox.Builder freePoints = new BoundingBox.Builder();
    private final Deque<Instance> open = new ArrayDeque<>();
    private long structure;
    private double millimetres;
    private double radians;

    Walk(int number) {
      this.number = number;
      Arrays.setAll(numbers, i -> DoubleStream.builder());
    }

    void addItem(StepInstance item) {
      String standsFor = Faces.standsFor(item);
      if (standsFor != null) {
        if (!standsFor.equals("mapped_item")
            && !standsFor.contains("placement")
            && !standsFor.endsWith("representation_item")
            && isNew(item.instance())) {
          counts.merge("named " + standsFor.replace('_', ' '), 1, Integer::sum);
          structure += mix(standsFor.hashCode());
        }
      } else if (isGeometry(item)) {
        Vector3 point = Vector3.ofPoint(item);
        freePoints.add(point == null ? null : point.times(millimetres));
        long hash = meet(item.instance());
        structure += point == null ? 0 : hash;
        while (!open.isEmpty()) {
          visit(open.pop());
        }
      }
    }

    private boolean isGeometry(StepInstance item) {
      return !item.is("placement")
          && !item.is("axis_placement")
          && !item.is("cartesian_transformation_operator")
          && !item.is("cartesian_transformation_3d")
          && !item.is("styled_item")
          && !item.is("draughting_callout")
          && !item.kind().endsWith("representation item")
          && !item.is("measure_representation_item");
    }

    private boolean isNew(Instance instance) {
      boolean first = met[instance.index()] != number;
      met[instance.index()] = number;
      return first;
    }

    /** Points and directions count for each use, so it does not matter whether they are shared. */
    private long meet(Instance instance) {
      if (instance.index() < 0) {
        return 0;
      }
      Plan plan = plan(instance);
      if (plan.role == Role.POINT) {
        addPoint(StepInstance.numbersOf(instance.values()[plan.coordinates]));
      } else if (plan.role == Role.DIRECTION) {
        addDirection(StepInstance.numbersOf(instance.values()[plan.coordinates]));
      } else if (plan.role == Role.BOUNDARY) {
        return 0;
      } else if (isNew(instance)) {
        open.push(instance);
      }
      return plan.hash;
    }

    private void visit(Instance instance) {
      Plan plan = plan(instance);
      if (plan.role == Role.FACE) {
        counts.merge(Faces.kind(file.instance(instance)), 1, Integer::sum);
      } else if (plan.role == Role.SHELL) {
        shells.add(new Shell(file.instance(instance), millimetres, radians));
      }
      long hash = plan.hash;
      @Nullable Object[] values = instance.values();
      for (int i = 0; i < values.length; i++) {
        hash =
            mix(hash + (plan.contents[i] == Content.HINT ? 0 : read(values[i], plan.contents[i])));
      }
      structure += hash;
      addPairs(instance, plan);
    }

    /**
     * Ties a size to the place of what has it, and each point of a curve or surface to the next.
     */
    private void addPairs(Instance instance, Plan plan) {
      @Nullable Object[] values = instance.values();
      for (int i = 0; i < values.length; i++) {
        if (plan.contents[i] == Content.LENGTHS && values[i] instanceof Number size) {
          addPair(
              size.doubleValue(), slant(file.instance(instance).ref("position").ref("location")));
        } else if (plan.contents[i] == Content.SEQUENCE) {
          double[] before = {Double.NaN};
          Values.forEachReference(
              values[i],
              point -> {
                double next = slant(file.instance(point));
                addPair(before[0], next);
                before[0] = next;
              });
        }
      }
    }

    private void addPair(double one, double other) {
      if (!Double.isNaN(one + other)) {
        add(ShapeFingerprint.Measure.PAIR, (0.71 * one + 0.29 * other) * millimetres);
      }
    }

    /** NaN unless it is a point in space. */
    private double slant(StepInstance point) {
      double[] place = point.numbers("coordinates");
      return place.length == 3 ? new Vector3(place[0], place[1], place[2]).dot(SLANT) : Double.NaN;
    }

    /** Keeps the numbers of a value, and gives a hash of the rest. */
    private long read(@Nullable Object value, Content content) {
      if (value instanceof Instance target) {
        return meet(target);
      } else if (value instanceof Symbol symbol) {
        return symbol.toString().hashCode();
      } else if (value instanceof Values.Typed typed) {
        return read(typed.value(), content);
      }
      double[] flat =
          value instanceof Number one ? new double[] {one.doubleValue()} : numbersIn(value);
      if (flat.length > 0) {
        return readNumbers(flat, content);
      }
      long sum = 0;
      for (Object member : value instanceof Object[] members ? members : new Object[0]) {
        // A sum, since the members of a set may come in any order.
        sum += mix(read(member, content));
      }
      return sum;
    }

    private double[] numbersIn(@Nullable Object value) {
      return StepInstance.numbersOf(Values.isAggregate(value) ? value : null);
    }

    private long readNumbers(double[] values, Content content) {
      if (content == Content.EXACT) {
        return Arrays.hashCode(values);
      } else if (content == Content.POINTS) {
        freePoints.add(addPoint(values));
        return values.length;
      }
      for (double value : values) {
        switch (content) {
          case LENGTHS -> add(ShapeFingerprint.Measure.LENGTH, value * millimetres);
          case ANGLES -> add(ShapeFingerprint.Measure.TURN, value * radians);
          default -> add(ShapeFingerprint.Measure.PARAMETER, value);
        }
      }
      return values.length;
    }

    private @Nullable Vector3 addPoint(double[] coordinates) {
      if (coordinates.length != 3) {
        readNumbers(coordinates, Content.PARAMETERS);
        return null;
      }
      Vector3 point =
          new Vector3(coordinates[0], coordinates[1], coordinates[2]).times(millimetres);
      add(ShapeFingerprint.Measure.X, point.x());
      add(ShapeFingerprint.Measure.Y, point.y());
      add(ShapeFingerprint.Measure.Z, point.z());
      add(ShapeFingerprint.Measure.SLANT, point.dot(SLANT));
      return point;
    }

    private void addDirection(double[] ratios) {
      double[] padded = Arrays.copyOf(ratios, 3);
      Vector3 direction = new Vector3(padded[0], padded[1], padded[2]).unit();
      add(ShapeFingerprint.Measure.TURN, direction.dot(SLANT));
      add(ShapeFingerprint.Measure.TURN, direction.dot(OTHER_SLANT));
    }

    private void add(ShapeFingerprint.Measure measure, double value) {
      numbers[measure.ordinal()].add(value);
    }

    ShapeFingerprint fingerprint() {
      double[][] sorted = new double[numbers.length][];
      for (int i = 0; i < sorted.length; i++) {
        sorted[i] = numbers[i].build().toArray();
        Arrays.sort(sorted[i]);
      }
      List<Shell> found = shells;
      BoundingBox points = freePoints.build();
      return new ShapeFingerprint(structure, sorted, counts, () -> box(found, points));
    }
  }
}
