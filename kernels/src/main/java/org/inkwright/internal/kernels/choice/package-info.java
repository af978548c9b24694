/** Decides, once, which backends this JVM can run, and keeps the reason for each refusal. */
@NullMarked
package org.inkwright.internal.kernels.choice;

import org.jspecify.annotations.NullMarked;
