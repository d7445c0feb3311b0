/** What stands between a request and an account: limits, threat feeds, captchas and a tenant's own actions. */
@ContextApi({ActionResult.class, AttemptedName.class, FlowSlot.class, ThreatFeed.class})
@NullMarked
package dev.gatebook.domain.protection;

import dev.gatebook.domain.protection.flow.ActionResult;
import dev.gatebook.domain.protection.screening.AttemptedName;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.protection.threat.ThreatFeed;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
