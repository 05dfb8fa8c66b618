/** Drivers for the quads of the multi-GT PRBS IPs. */
@NullMarked
package org.xbtest.ip.prbs;

import org.jspecify.annotations.NullMarked;
