/** The driver of the memory IP. */
@NullMarked
package org.xbtest.ip.memory;

import org.jspecify.annotations.NullMarked;
