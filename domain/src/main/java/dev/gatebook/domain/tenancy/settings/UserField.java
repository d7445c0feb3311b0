package dev.gatebook.domain.tenancy.settings;

import dev.gatebook.domain.shared.value.Choice;

/** The user fields that a tenant can name in its settings, and that its actions see. Each of a profile's fields is among them. */
public enum UserField implements Choice {
    EMAIL,
    EMAIL_VERIFIED,
    PHONE,
    PHONE_VERIFIED,
    USERNAME,
    NAME,
    GIVEN_NAME,
    FAMILY_NAME,
    PICTURE,
    LOCALE,
    ATTRIBUTES,
    APP_METADATA
}
