/** The power test case: loads the card at given toggle rates, or holds it at a given power. */
@NullMarked
package org.xbtest.testcase.power;

import org.jspecify.annotations.NullMarked;
