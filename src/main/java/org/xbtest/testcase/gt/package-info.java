/** What the test cases that use transceivers share. */
@NullMarked
package org.xbtest.testcase.gt;

import org.jspecify.annotations.NullMarked;
