/** Results in the formats of other systems: JUnit XML, OCP output and Prometheus metrics. */
@NullMarked
package org.xbtest.report.export;

import org.jspecify.annotations.NullMarked;
