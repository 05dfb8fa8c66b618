/** The HTML pages: one file each, which asks for nothing over the network. */
@NullMarked
package org.xbtest.report.page;

import org.jspecify.annotations.NullMarked;
