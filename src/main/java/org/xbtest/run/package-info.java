/** Plans a test file and runs it on a card: order and parallelism, the claim, the watchdog, aborts and teardown. */
@NullMarked
package org.xbtest.run;

import org.jspecify.annotations.NullMarked;
