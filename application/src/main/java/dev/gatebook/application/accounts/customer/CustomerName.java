package dev.gatebook.application.accounts.customer;

import dev.gatebook.application.directory.user.PhoneNumbers;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.Refusal;
import org.jspecify.annotations.Nullable;

/** How a request of the portal names a tenant and a customer. With both contacts, the email counts. */
interface CustomerName {
    Refusal NO_CONTACT = Refusal.malformed("invalid_request", "Either email or phone is required.");

    @Nullable
    String tenantSlug();

    @Nullable
    String email();

    @Nullable
    String phone();

    default Identifier contact(TenantContext tenant, PhoneNumbers phones) {
        if (email() == null && phone() == null) {
            throw NO_CONTACT;
        }
        return email() != null
                ? phones.contact(tenant, ContactChannel.EMAIL, "email", email())
                : phones.contact(tenant, ContactChannel.SMS, "phone", phone());
    }
}
