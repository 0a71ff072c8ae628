package org.armature.mapping.internal.read;

/** Maps MIM data to the entities of one module. Each population gets a new reader. */
public interface ModuleReader {
  /** Tells the draft what to read, and how. No rule runs until every module has done so. */
  void addRules(ArmDraft arm);
}
