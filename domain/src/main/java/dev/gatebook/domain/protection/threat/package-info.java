/** Lists of addresses that a tenant distrusts, captchas, and floods of refused requests. */
@NullMarked
package dev.gatebook.domain.protection.threat;

import org.jspecify.annotations.NullMarked;
