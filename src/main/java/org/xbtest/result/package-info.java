/** The events of a run, and the record that sums them up. Every output is a listener on these events. */
@NullMarked
package org.xbtest.result;

import org.jspecify.annotations.NullMarked;
