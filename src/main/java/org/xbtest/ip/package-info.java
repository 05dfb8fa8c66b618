/** The mailbox that reaches an IP's registers, and one typed driver per kind of IP. */
@NullMarked
package org.xbtest.ip;

import org.jspecify.annotations.NullMarked;
