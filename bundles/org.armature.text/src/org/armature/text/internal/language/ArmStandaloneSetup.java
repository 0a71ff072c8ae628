package org.armature.text.internal.language;

import org.jspecify.annotations.NullMarked;

/** Sets the language up outside Eclipse. It registers no resource factory for {@code arm}. */
@NullMarked
public class ArmStandaloneSetup extends ArmStandaloneSetupGenerated {}
