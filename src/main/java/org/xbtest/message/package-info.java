/** Severities, message IDs under meaningful names, and the catalogue that gives each ID its words. */
@NullMarked
package org.xbtest.message;

import org.jspecify.annotations.NullMarked;
