/** Finds the archive of a design and reads its three metadata files as one {@link org.xbtest.design.Design}. */
@NullMarked
package org.xbtest.design;

import org.jspecify.annotations.NullMarked;
