/** The traffic of a memory IP's channels, worked out in closed form from their registers and the time. */
@NullMarked
package org.xbtest.sim.memory;

import org.jspecify.annotations.NullMarked;
