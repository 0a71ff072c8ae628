package org.armature.ide.internal;

import org.armature.validation.Finding;

/**
 * A finding as the command line reports it.
 *
 * @param range the text to underline: the attribute at fault, where there is one
 */
public record Problem(Finding finding, Range range) {}
