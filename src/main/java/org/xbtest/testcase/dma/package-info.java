/** DMA: whole memory banks written and read back through the card's DMA queues. */
@NullMarked
package org.xbtest.testcase.dma;

import org.jspecify.annotations.NullMarked;
