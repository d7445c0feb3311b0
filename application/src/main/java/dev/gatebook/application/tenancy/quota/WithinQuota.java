package dev.gatebook.application.tenancy.quota;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.tenancy.settings.Knob;
import java.util.List;

/** The tenant has at most this many of something. Writes that add to one count take turns. */
public sealed interface WithinQuota extends Precondition {
    record OfUsers(TenantId tenant, int atMost) implements WithinQuota {
        @Override
        public List<String> subjects() {
            return List.of(tenant.value() + "/users");
        }
    }

    record OfStaff(TenantId tenant, int atMost) implements WithinQuota {
        @Override
        public List<String> subjects() {
            return List.of(tenant.value() + "/staff");
        }
    }

    record OfApplications(TenantId tenant, int atMost) implements WithinQuota {
        @Override
        public List<String> subjects() {
            return List.of(tenant.value() + "/applications");
        }
    }

    @Override
    default boolean claimsSubjects() {
        return true;
    }

    static WithinQuota of(TenantId tenant, Knob knob, int atMost) {
        return switch (knob) {
            case MAX_USERS -> new OfUsers(tenant, atMost);
            case MAX_STAFF -> new OfStaff(tenant, atMost);
            case MAX_APPLICATIONS -> new OfApplications(tenant, atMost);
            default -> throw new IllegalArgumentException(knob.value() + " limits no number of things");
        };
    }
}
