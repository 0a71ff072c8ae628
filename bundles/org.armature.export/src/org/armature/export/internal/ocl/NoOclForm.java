package org.armature.export.internal.ocl;

/** Ends the translation of one rule or declaration. The message is the reason. */
final class NoOclForm extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NoOclForm(String reason) {
    super(reason, null, false, false);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
