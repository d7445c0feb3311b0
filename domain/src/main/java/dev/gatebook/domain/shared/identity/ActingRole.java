package dev.gatebook.domain.shared.identity;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

/** As whom a sign-in on the portal or banking surface was made. Staff name the tenant that they work in. */
public record ActingRole(
        @StoredAs("kind") Kind kind,
        @StoredAs("workplace") @Nullable TenantId workplace) {
    public enum Kind implements Choice {
        CUSTOMER,
        STAFF,
        /** A bank's customer, whose session is bound to an address and a device. */
        BOUND_CUSTOMER,
        INDIVIDUAL,
        ADMIN,
        ORGANIZATION_ADMIN;

        public boolean isAdmin() {
            return this == ADMIN || this == ORGANIZATION_ADMIN;
        }
    }

    public static ActingRole of(Kind kind) {
        return new ActingRole(kind, null);
    }

    public boolean isBound() {
        return kind == Kind.BOUND_CUSTOMER;
    }
}
