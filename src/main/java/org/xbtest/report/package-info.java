/** Outputs: each is a listener on the events of a run. */
@NullMarked
package org.xbtest.report;

import org.jspecify.annotations.NullMarked;
