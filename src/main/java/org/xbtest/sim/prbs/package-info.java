/** The quads of the virtual card's PRBS IPs, each lane with a loopback plug. Counts follow from time in closed form. */
@NullMarked
package org.xbtest.sim.prbs;

import org.jspecify.annotations.NullMarked;
