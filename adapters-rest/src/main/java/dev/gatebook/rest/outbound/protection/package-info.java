/** What stands between a request and an account: limits, threat feeds, captchas and a tenant's own actions. */
@ContextApi({SignedHooks.class})
@NullMarked
package dev.gatebook.rest.outbound.protection;

import dev.gatebook.rest.outbound.protection.flow.SignedHooks;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
