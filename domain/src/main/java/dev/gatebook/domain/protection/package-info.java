/** What stands between a request and an account: limits, threat feeds, captchas and a tenant's own actions. */
@NullMarked
package dev.gatebook.domain.protection;

import org.jspecify.annotations.NullMarked;
