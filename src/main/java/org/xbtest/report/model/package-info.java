/** A run's result as data: what {@code result.json} holds, and how it is gathered from log lines and CSV rows. */
@NullMarked
package org.xbtest.report.model;

import org.jspecify.annotations.NullMarked;
