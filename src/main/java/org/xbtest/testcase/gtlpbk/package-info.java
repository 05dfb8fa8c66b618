/** GT loopback: a port that sends back what it receives, for a tester at the far end. */
@NullMarked
package org.xbtest.testcase.gtlpbk;

import org.jspecify.annotations.NullMarked;
