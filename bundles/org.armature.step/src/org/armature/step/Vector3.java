package org.armature.step;

import org.jspecify.annotations.Nullable;

/** A point or a direction in space. */
public record Vector3(double x, double y, double z) {
  public static final Vector3 ZERO = new Vector3(0, 0, 0);
  public static final Vector3 X = new Vector3(1, 0, 0);
  public static final Vector3 Y = new Vector3(0, 1, 0);
  public static final Vector3 Z = new Vector3(0, 0, 1);

  /** Null unless it is a cartesian_point in two or three dimensions. */
  public static @Nullable Vector3 ofPoint(StepInstance point) {
    return of(point.numbers("coordinates"));
  }

  /** The ratios of a direction as they are written; null unless there are two or three. */
  public static @Nullable Vector3 ofDirection(StepInstance direction) {
    return of(direction.numbers("direction_ratios"));
  }

  private static @Nullable Vector3 of(double[] numbers) {
    return numbers.length == 2 || numbers.length == 3
        ? new Vector3(numbers[0], numbers[1], numbers.length == 3 ? numbers[2] : 0)
        : null;
  }

  public Vector3 plus(Vector3 other) {
    return new Vector3(x + other.x, y + other.y, z + other.z);
  }

  public Vector3 plus(double factor, Vector3 other) {
    return new Vector3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  public Vector3 minus(Vector3 other) {
    return new Vector3(x - other.x, y - other.y, z - other.z);
  }

  public Vector3 times(double factor) {
    return new Vector3(factor * x, factor * y, factor * z);
  }

  public double dot(Vector3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vector3 cross(Vector3 other) {
    return new Vector3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(x * x + y * y + z * z);
  }

  public double distance(Vector3 other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  /** The same direction with a length of one; zero stays zero. */
  public Vector3 unit() {
    double length = length();
    return length > 0 ? times(1 / length) : this;
  }
}
