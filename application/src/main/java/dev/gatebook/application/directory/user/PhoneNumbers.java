package dev.gatebook.application.directory.user;

import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.identity.Username;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.settings.Setting;
import org.jspecify.annotations.Nullable;

/** Reads phone numbers as people write them. */
public interface PhoneNumbers {
    /** Null unless the text can be a number. Without a region it must have its country code. */
    @Nullable
    Phone read(String text, @Nullable String region);

    default Phone parse(TenantContext tenant, String field, @Nullable String text) {
        String region = tenant.settings().text(Setting.PHONE_REGION);
        Phone phone = read(Input.line(field, text, 64), region);
        if (phone == null) {
            throw Refusal.invalid(
                    field,
                    region == null
                            ? "must be a number with its country code, such as +14155550123, unless the tenant sets phone.default_region"
                            : "must be a phone number, such as +14155550123");
        }
        return phone;
    }

    /** What was typed at a sign-in, with a phone number in its stored form. */
    default Identifier normal(TenantContext tenant, Identifier typed) {
        Phone phone = typed.kind() == Identifier.Kind.EMAIL
                        || (typed.kind() == Identifier.Kind.USERNAME
                                && tenant.settings().flag(Setting.USERNAMES)
                                && Username.isWellFormed(typed.value()))
                ? null
                : read(typed.value(), tenant.settings().text(Setting.PHONE_REGION));
        return phone == null ? typed : new Identifier(phone.value());
    }

    default Identifier contact(TenantContext tenant, ContactChannel channel, String field, @Nullable String text) {
        return channel == ContactChannel.EMAIL
                ? Email.parse(field, Input.required(field, text)).identifier()
                : new Identifier(parse(tenant, field, text).value());
    }
}
