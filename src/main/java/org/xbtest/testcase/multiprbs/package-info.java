/** The PRBS test cases of IPs with several quads: gtm_prbs, gtyp_prbs and gtf_prbs. */
@NullMarked
package org.xbtest.testcase.multiprbs;

import org.jspecify.annotations.NullMarked;
