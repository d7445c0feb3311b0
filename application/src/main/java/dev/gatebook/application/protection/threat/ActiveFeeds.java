package dev.gatebook.application.protection.threat;

import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.protection.threat.ThreatFeed;
import java.util.List;

/** A tenant's threat feeds, as each request needs them. */
public record ActiveFeeds(List<ThreatFeed> feeds) {
    static List<ThreatFeed> of(TenantContext tenant) {
        return tenant.part(ActiveFeeds.class).feeds;
    }
}
