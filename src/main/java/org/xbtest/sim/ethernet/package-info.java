/** The lanes of the GT MAC IPs and the cables between them, counted by arithmetic and never frame by frame. */
@NullMarked
package org.xbtest.sim.ethernet;

import org.jspecify.annotations.NullMarked;
