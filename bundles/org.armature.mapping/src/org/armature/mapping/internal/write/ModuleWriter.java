package org.armature.mapping.internal.write;

/** Maps the entities of one module to AP242. Each population gets a new writer. */
public interface ModuleWriter {
  /** Tells the draft what to write, and how. No rule runs until every module has done so. */
  void addRules(MimDraft mim);
}
