package dev.gatebook.domain.token;

import dev.gatebook.domain.shared.Choice;
import dev.gatebook.domain.shared.TenantId;
import org.jspecify.annotations.Nullable;

/** As whom a sign-in on the portal or banking surface was made. Staff name the tenant that they work in. */
public record Persona(Kind kind, @Nullable TenantId workplace) {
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

    public static Persona of(Kind kind) {
        return new Persona(kind, null);
    }

    public boolean isBound() {
        return kind == Kind.BOUND_CUSTOMER;
    }
}
