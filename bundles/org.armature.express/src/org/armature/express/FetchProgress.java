package org.armature.express;

/** Hears how the fetching of a schema goes on, from any thread. */
public interface FetchProgress {
  /** An address or a path is about to be tried. */
  void started(String source);

  /**
   * @param total negative if the server does not tell
   */
  void received(long bytes, long total);
}
