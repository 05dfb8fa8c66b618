/** The virtual card: models of the xbtest IPs that see only 32-bit accesses and time, in-process or behind a sysfs tree. */
@NullMarked
package org.xbtest.sim;

import org.jspecify.annotations.NullMarked;
