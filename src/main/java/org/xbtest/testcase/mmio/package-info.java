/** MMIO: words written and read back through a BAR. */
@NullMarked
package org.xbtest.testcase.mmio;

import org.jspecify.annotations.NullMarked;
