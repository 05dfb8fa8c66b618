/** The live table that a terminal shows while tests run. */
@NullMarked
package org.xbtest.report.live;

import org.jspecify.annotations.NullMarked;
