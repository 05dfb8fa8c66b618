/** What DMA and MMIO share: test data, the cycle of writing and reading back, its statistics and its verdict. */
@NullMarked
package org.xbtest.testcase.transfer;

import org.jspecify.annotations.NullMarked;
