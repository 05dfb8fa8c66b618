/** Reads the pattern of a run's evidence, and says which part is at fault, why, and what to try. */
@NullMarked
package org.xbtest.report.diagnosis;

import org.jspecify.annotations.NullMarked;
