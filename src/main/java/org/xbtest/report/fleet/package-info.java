/** Several runs side by side: a fleet's yield and outliers, and what changed between two runs. */
@NullMarked
package org.xbtest.report.fleet;

import org.jspecify.annotations.NullMarked;
