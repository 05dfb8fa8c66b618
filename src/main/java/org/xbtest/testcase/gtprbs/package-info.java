/** GT PRBS: a pseudo-random bit stream at 25.78 Gb/s over the four lanes of one GTY quad. */
@NullMarked
package org.xbtest.testcase.gtprbs;

import org.jspecify.annotations.NullMarked;
