package dev.gatebook.domain.tenancy.branding;

import dev.gatebook.domain.shared.value.Choice;

/** The mails that Gatebook sends, each of which a tenant may reword. */
public enum MessageKind implements Choice {
    VERIFICATION,
    PASSWORD_RESET,
    MAGIC_LINK,
    CODE,
    INVITATION,
    NEW_ADDRESS,
    ADDRESS_CHANGING,
    ADDRESS_CHANGED,
    PASSWORD_CHANGED,
    PASSWORD_BREACHED,
    FACTOR_ADDED,
    FACTOR_REMOVED,
    IDENTITY_LINKED,
    UNFAMILIAR_SIGN_IN
}
