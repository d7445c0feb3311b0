package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.Locale;

/** In rising order. An organization has exactly one owner. */
public enum OrganizationRole implements Choice {
    MEMBER,
    ADMIN,
    OWNER;

    /** One that can be given. Ownership is only handed over. */
    public static OrganizationRole parse(String field, String text) {
        return Choice.find(OrganizationRole.class, text.toLowerCase(Locale.ROOT))
                .filter(role -> role != OWNER)
                .orElseThrow(() -> Refusal.invalid(field, "must be admin or member"));
    }

    public boolean covers(OrganizationRole needed) {
        return compareTo(needed) >= 0;
    }

    public void require(OrganizationRole needed) {
        if (!covers(needed)) {
            throw Refusal.forbidden(
                    "insufficient_role", "This needs the role " + needed.value() + " in the organization.");
        }
    }
}
