/** What stands between a request and an account: limits, threat feeds, captchas and a tenant's own actions. */
@ContextApi({
    ActionContext.class,
    Breaches.class,
    Captchas.class,
    Counters.class,
    FailuresByAddress.class,
    FlowResult.class,
    Flows.class,
    GeoLocations.class,
    Hooks.class,
    PublishedFlows.class,
    RateLimits.class,
    RefusalSampling.class,
    Threats.class
})
@NullMarked
package dev.gatebook.application.protection;

import dev.gatebook.application.protection.flow.ActionContext;
import dev.gatebook.application.protection.breach.Breaches;
import dev.gatebook.application.protection.screening.Captchas;
import dev.gatebook.application.protection.limit.Counters;
import dev.gatebook.application.protection.screening.FailuresByAddress;
import dev.gatebook.application.protection.flow.FlowResult;
import dev.gatebook.application.protection.flow.Flows;
import dev.gatebook.application.protection.location.GeoLocations;
import dev.gatebook.application.protection.flow.Hooks;
import dev.gatebook.application.protection.flow.PublishedFlows;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.protection.sampling.RefusalSampling;
import dev.gatebook.application.protection.threat.Threats;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
