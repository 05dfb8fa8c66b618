/** The memory test: traffic from the card's own IPs, checked for data, bandwidth and latency. */
@NullMarked
package org.xbtest.testcase.memory;

import org.jspecify.annotations.NullMarked;
