package dev.gatebook.application.tenancy.quota;

import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.tenancy.settings.Knob;

/** Holds a tenant to the number of users, staff or applications that its knob allows. */
public final class Quota {
    private Quota() {}

    /** The count is taken under the head's lock, and writes that add to it take turns. The write is addressed to the tenant. */
    public static void require(LedgerTransaction write, TenantContext tenant, Knob knob, int adding) {
        Integer limit = tenant.settings().limit(knob);
        if (limit != null && adding > 0) {
            Precondition.Kind atMost = switch (knob) {
                case MAX_USERS -> Precondition.Kind.USERS_AT_MOST;
                case MAX_STAFF -> Precondition.Kind.STAFF_AT_MOST;
                case MAX_APPLICATIONS -> Precondition.Kind.APPLICATIONS_AT_MOST;
                default -> throw new IllegalArgumentException(knob.value());
            };
            write.require(Precondition.Kind.IN_TURN.of(tenant.id(), knob), knob.reached(limit));
            write.require(atMost.of(() -> Integer.toString(limit - adding)), knob.reached(limit));
        }
    }
}
