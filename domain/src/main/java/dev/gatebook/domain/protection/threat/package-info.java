/** Lists of addresses that a tenant distrusts. */
@NullMarked
package dev.gatebook.domain.protection.threat;

import org.jspecify.annotations.NullMarked;
