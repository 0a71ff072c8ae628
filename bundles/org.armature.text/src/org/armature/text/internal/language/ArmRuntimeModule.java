package org.armature.text.internal.language;

import org.jspecify.annotations.NullMarked;

/** The language's bindings. */
@NullMarked
public class ArmRuntimeModule extends AbstractArmRuntimeModule {}
