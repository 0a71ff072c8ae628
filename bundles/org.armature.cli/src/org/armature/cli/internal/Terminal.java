package org.armature.cli.internal;

/** Tells whether a person is watching, so that colour and progress are wanted. */
final class Terminal {
  private Terminal() {}

  static boolean wantsColour() {
    return System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
        && isTerminal("armature.terminal.out");
  }

  static boolean wantsProgress() {
    return isTerminal("armature.terminal.err");
  }

  /** Java cannot ask about a single stream, so the launcher does and passes the answer on. */
  private static boolean isTerminal(String property) {
    String told = System.getProperty(property);
    return !"dumb".equals(System.getenv("TERM"))
        && (told == null ? System.console() != null : Boolean.parseBoolean(told));
  }
}
