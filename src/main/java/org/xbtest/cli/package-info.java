/** The commands. This is the only place that wires cards, test cases and outputs together. */
@NullMarked
package org.xbtest.cli;

import org.jspecify.annotations.NullMarked;
