/** GT MAC: Ethernet frames over each lane of a port, judged by the counters of the Ethernet cores. */
@NullMarked
package org.xbtest.testcase.gtmac;

import org.jspecify.annotations.NullMarked;
