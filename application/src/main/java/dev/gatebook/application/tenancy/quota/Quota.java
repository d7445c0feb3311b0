package dev.gatebook.application.tenancy.quota;

import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.tenancy.settings.Knob;

/** Holds a tenant to the number of users, staff or applications that its knob allows. */
public final class Quota {
    private Quota() {}

    /** The count is taken under the head's lock, and writes that add to it take turns. The write is addressed to the tenant. */
    public static void require(LedgerTransaction transaction, TenantContext tenant, Knob knob, int adding) {
        Integer limit = tenant.settings().limit(knob);
        if (limit != null && adding > 0) {
            transaction.require(WithinQuota.of(tenant.id(), knob, limit - adding), knob.reached(limit));
        }
    }
}
