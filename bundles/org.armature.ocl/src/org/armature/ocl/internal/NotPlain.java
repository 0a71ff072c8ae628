package org.armature.ocl.internal;

/** Ends an attempt to do without Eclipse OCL. */
final class NotPlain extends RuntimeException {
  static final NotPlain THROWN = new NotPlain();

  private static final long serialVersionUID = 1;

  private NotPlain() {
    super(null, null, false, false);
  }

  static void unless(boolean plain) {
    if (!plain) {
      throw THROWN;
    }
  }
}
