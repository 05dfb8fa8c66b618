/** Verify: every IP must be the one that the metadata describes, and must answer. It runs first in every test. */
@NullMarked
package org.xbtest.testcase.verify;

import org.jspecify.annotations.NullMarked;
